#pragma once

#include "app/document/workspace.h"
#include "app/launch/arguments.h"

namespace regraft::app {

/// All of `regraft`; returns its exit status.
int launch(int argc, char** argv);

/// Starts opening what the command line names.
void openArguments(const Arguments& arguments, Workspace& workspace);

/// Writes the figure, and returns the warnings. Throws Error or WrongUsage.
QStringList exportArguments(const Arguments& arguments);

} // namespace regraft::app
