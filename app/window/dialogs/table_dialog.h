#pragma once

#include "app/workspace/files.h"

class QWidget;

namespace regraft::app {

/// Lets the user overrule the guesses about the last table of traits, if there is one, and accept
/// the rows whose names are nearly those of leaves.
void showTableDialog(Files& files, QWidget& window);

} // namespace regraft::app
