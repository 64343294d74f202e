#pragma once

#include <string_view>

// What both programs owe to the shell that starts them.
namespace regraft::app {

enum ExitStatus { Done, UnusableInput, WrongUsage };

/// A closed pipe or a file past its size limit then fails a write, instead of ending the program.
void turnSignalsIntoErrors();

/// One line to standard error, without any control codes that a name brought.
void printDiagnostic(std::string_view line);

} // namespace regraft::app
