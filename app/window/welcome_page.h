#pragma once

#include "app/window/commands.h"
#include "app/window/opener.h"
#include "app/workspace/workspace.h"

namespace regraft::app {

/// What the window shows until two trees are open: a target for each, recent files and examples.
QWidget* makeWelcomePage(Commands& commands, Workspace& workspace, Opener& opener);

} // namespace regraft::app
