#pragma once

#include "app/window/commands.h"
#include "app/workspace/dissenters.h"
#include "app/workspace/finding_list.h"

class QStatusBar;
class QToolBar;

namespace regraft::app {

/// A button that shows which of some actions is checked, and drops them down.
QWidget* makeChooser(Commands& commands, const QString& name, const QList<QAction*>& choices);

/// The commonest actions, and the search box.
QToolBar* makeToolBar(Commands& commands, QMenu* editMenu, const Results& results,
                      Navigator& navigator);

/// The answer in one line, and the slider that collapses weak edges.
QWidget* makeSummaryBar(Commands& commands, Document& document, const Results& results,
                        const FindingList& findings);

/// The title of each tree, and the way to the other trees of its file.
QWidget* makeTitleBar(Commands& commands, const Document& document, const Results& results,
                      const Player& player, Navigator& navigator);

/// Where in the comparison the picture is, and the ways back.
QWidget* makeTrail(Commands& commands, const Results& results, Navigator& navigator);

QWidget* makePlayerBar(Commands& commands, const Results& results, Player& player);

/// The parts whose jobs can take long.
struct LongJobs {
    Files& files;
    Results& results;
    Dissenters& dissenters;
};

/// The number of crossings, and the progress of jobs with the buttons that stop them.
void fillStatusBar(QStatusBar* bar, Commands& commands, LongJobs jobs, const Player& player);

} // namespace regraft::app
