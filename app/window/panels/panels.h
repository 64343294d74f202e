#pragma once

#include "app/window/commands.h"
#include "app/workspace/dissenters.h"
#include "app/workspace/finding_list.h"
#include "app/workspace/tree_edits.h"

namespace regraft::app {

/// The steps in words. The list follows the player, and a click plays a step.
QWidget* makeStepsPanel(Commands& commands, const Results& results, Player& player);

/// What a panel with a list of findings works on.
struct FindingParts {
    const Document& document;
    const Results& results;
    FindingList& list;
    Navigator& navigator;
};

/// The strays, and the findings with the most important first. Adds the actions for the next and
/// the previous finding to `menu`.
QWidget* makeFindingsPanel(Commands& commands, QMenu* menu, const FindingParts& parts,
                           TreeEdits& edits);
/// The names that only one tree has, and the likely matches among them.
QWidget* makeTaxaPanel(Commands& commands, Document& document, const Results& results);

/// The findings among the groups of the trait that the trees are folded by, and which of those
/// groups are monophyletic in each tree.
QWidget* makeGroupsPanel(Commands& commands, const FindingParts& parts);
/// The edges with most conflict in a set and the taxa behind it, or the rivals of one edge.
QWidget* makeConcordancePanel(Commands& commands, const Document& document, Dissenters& dissenters);
QWidget* makeRivalsPanel(const Document& document, Dissenters& dissenters);

/// A column of `content` above a row of buttons, each a text for an action.
QWidget* panelWith(const QList<QWidget*>& content,
                   const QList<std::pair<QString, QAction*>>& buttons);

} // namespace regraft::app
