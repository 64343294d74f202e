#pragma once

#include "app/window/commands.h"
#include "app/workspace/workspace.h"

namespace regraft::app {

/// The menus that parts of the page add their actions to, or show.
struct PageMenus {
    QMenu* view;
    QMenu* tree;
    QMenu* compare;
};

/// What the window shows once two trees are open: summary, canvas, panels and player.
QWidget* makeComparisonPage(Commands& commands, Workspace& workspace, const PageMenus& menus);

} // namespace regraft::app
