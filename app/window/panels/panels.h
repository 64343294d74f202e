#pragma once

#include "app/window/commands.h"
#include "app/workspace/disagreement_list.h"
#include "app/workspace/dissenters.h"

namespace regraft::app {

/// The steps in words. The list follows the player, and a click plays a step.
QWidget* makeStepsPanel(Commands& commands, const Results& results, Player& player);

/// The disagreements, the most important first. Adds the actions for the next and the previous
/// one to `menu`.
QWidget* makeDisagreementsPanel(Commands& commands, QMenu* menu, const Document& document,
                                DisagreementList& list, Navigator& navigator);
/// The names that only one tree has, and the likely matches among them.
QWidget* makeTaxaPanel(Commands& commands, Document& document, const Results& results);

/// Which groups of the trait that the trees are folded by are monophyletic in each.
QWidget* makeGroupsPanel(Commands& commands, const Results& results, Navigator& navigator);
/// The edges with most conflict in a set and the taxa behind it, or the rivals of one edge.
QWidget* makeConcordancePanel(Commands& commands, const Document& document, Dissenters& dissenters);
QWidget* makeRivalsPanel(const Document& document, Dissenters& dissenters);

/// A column of `content` above a row of buttons, each a text for an action.
QWidget* panelWith(const QList<QWidget*>& content,
                   const QList<std::pair<QString, QAction*>>& buttons);

} // namespace regraft::app
