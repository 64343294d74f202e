#pragma once

#include "app/options/option.h"
#include "app/options/process.h"

#include <stdexcept>

namespace regraft::app {

/// The command line makes no sense.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

void requireUsage(bool condition, const std::string& complaint);

/// Reads the words after the name of a program or command, which offers the options of `scope`.
/// Throws UsageError, naming the flag.
Request parseFlags(Scope scope, const std::vector<std::string>& words);

/// Lists the flags of `scope` under a line that shows the `usage`.
std::string helpText(Scope scope, const std::string& usage);

/// Puts the flags that were typed in the place of what `settings` had, such as a project's.
void applyFlags(const Request& request, Settings& settings);

} // namespace regraft::app
