#pragma once

#include "app/cli/request.h"

#include <map>

namespace regraft::cli {

/// The words after a command, checked against the flags that it takes. All members throw
/// UsageError, naming the flag.
class Flags {
public:
    /// `argv[0]` is the command's name.
    Flags(Command command, int argc, const char* const* argv);

    const std::vector<std::string>& files() const { return files_; }
    const std::string& help() const { return help_; }

    bool has(const std::string& flag) const { return values_.contains(flag); }
    /// Empty if the flag is not given.
    std::string text(const std::string& flag) const;
    std::optional<double> number(const std::string& flag, double least, double most) const;
    std::optional<std::size_t> count(const std::string& flag, std::size_t least) const;

    /// The first choice is the default.
    template <typename Value>
    Value choice(const std::string& flag,
                 std::initializer_list<std::pair<std::string_view, Value>> choices) const {
        std::string names;
        for (const auto& [name, value] : choices) {
            if (!has(flag) || text(flag) == name)
                return value;
            names.append(names.empty() ? "" : ", ").append(name);
        }
        refuse(flag, "one of " + names);
    }

    [[noreturn]] void refuse(const std::string& flag, const std::string& wanted) const;

private:
    std::vector<std::string> files_;
    std::map<std::string, std::string> values_;
    std::string help_;
};

} // namespace regraft::cli
