#pragma once

#include "app/document/state.h"

namespace regraft::app {

/// What a table does to a document.
struct TableOutcome {
    std::function<void(State&)> apply;
    std::vector<Message> warnings;
    std::optional<Message> doubt;   ///< Why it should be applied only if the user insists.
    std::optional<Message> summary; ///< How well it fits, if there is nothing to warn of.
    std::string likelyColouring;    ///< The id of a trait, or empty.
};

/// `names` are those of the state's trees. Throws Error.
TableOutcome useTable(const Table& table, TableUse use, const KnownNames& names, const State& state,
                      const Progress& progress = Progress::unwatched());

KnownNames knownNamesOf(const State& state);

} // namespace regraft::app
