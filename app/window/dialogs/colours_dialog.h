#pragma once

#include "app/window/commands.h"

namespace regraft::app {

/// Lists the categories and the shaded clades of the picture. A click on one asks for its colour.
void showColoursDialog(Commands& commands);

} // namespace regraft::app
