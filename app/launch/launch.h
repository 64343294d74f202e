#pragma once

#include "app/launch/arguments.h"
#include "app/workspace/workspace.h"

namespace regraft::app {

/// Starts opening what the command line names.
void openArguments(const Arguments& arguments, Workspace& workspace);

/// Writes the figure, and returns the warnings. Throws Error or UsageError.
QStringList exportArguments(const Arguments& arguments);

} // namespace regraft::app
