#pragma once

#include "app/options/request.h"

#include <variant>

namespace regraft::app {

/// Where an option is offered. They combine with |.
enum Scope : unsigned {
    InInfo = 1U << 0U,
    InCompare = 1U << 1U,
    InPlan = 1U << 2U,
    InWindow = 1U << 3U,       ///< As a flag of `regraft`.
    InProject = 1U << 4U,      ///< Under "settings", so its key may never change its meaning.
    InExportDialog = 1U << 5U, ///< With its help as the label.
    InConcordance = 1U << 6U,
    InConsensus = 1U << 7U,
    InDistances = 1U << 8U,
};

/// What values an option takes, and the member of a Request that holds one.
struct OptionField {
    enum Type { Switch, Number, Text, Colour };
    using Value = std::variant<std::monostate, bool, double, std::string>;

    Type type = Text;
    std::string valueName; ///< For --help.
    std::string wanted;    ///< For the complaint about another value.
    std::function<Value(const Request&)> get;
    std::function<bool(Request&, const std::string&)> set; ///< False for a value it cannot have.
    double least = 0;
    double most = 0;
    /// For the export dialog: the values that it can have, or the meaning of the least, in words.
    std::vector<std::pair<std::string, Message>> inWords = {};
};

struct Option {
    std::string key;
    unsigned scopes = 0;
    Message help;
    OptionField field;
};

/// Every option of both programs, in the order in which their values are applied.
const std::vector<Option>& options();

/// False, and no change, for a value that the option cannot have.
bool setOption(const Option& option, Settings& settings, const std::string& value);

} // namespace regraft::app
