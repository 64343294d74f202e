#pragma once

#include "app/window/commands.h"

class QStatusBar;
class QToolBar;

namespace regraft::app {

/// A button that shows which of some actions is checked, and drops them down.
QWidget* makeChooser(Commands& commands, const QString& name, const QList<QAction*>& choices);

/// The commonest actions, and the search box.
QToolBar* makeToolBar(Commands& commands, QMenu* editMenu);

/// The distances in one line, and the slider that collapses weak edges.
QWidget* makeSummaryBar(Commands& commands);

/// The title of each tree, and the way to the other trees of its file.
QWidget* makeTitleBar(Commands& commands);

/// Where in the comparison the picture is, and the ways back.
QWidget* makeTrail(Commands& commands);

QWidget* makePlayerBar(Commands& commands);

/// The number of crossings, and the progress of jobs with the buttons that stop them.
void fillStatusBar(QStatusBar* bar, Commands& commands);

} // namespace regraft::app
