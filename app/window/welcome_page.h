#pragma once

#include "app/window/commands.h"
#include "app/window/opener.h"

namespace regraft::app {

/// What the window shows until two trees are open: a target for each, recent files and examples.
QWidget* makeWelcomePage(Commands& commands, Opener& opener);

} // namespace regraft::app
