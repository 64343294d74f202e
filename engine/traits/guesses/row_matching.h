#pragma once

#include "engine/traits/guesses/name_suggestions.h"
#include "engine/traits/trait_table.h"

namespace regraft {

/// How the rows of a table fit the leaves.
struct RowFit {

    std::size_t namesWithRow = 0;
    std::size_t namesWithout = 0;
    std::vector<std::string> examplesWithout;
    /// Leaves without a row, on the left, with the rows that are likely theirs. They have been
    /// given those rows only under NameLikeness::Likely.
    std::vector<NameSuggestion> likely;
    std::vector<Message> warnings;
};

/// Gives a leaf that has no row a copy of one whose name is nearly its own. With `namesClades`, a
/// row may also be about an inner node, or about a clade as in "leaf|leaf". `trees` are renamed.
RowFit matchRows(TraitTable& table, const Sides<Tree>& trees, const Renaming& renaming,
                 const TableChoices& choices, bool namesClades = false,
                 const Progress& progress = Progress::unwatched());

} // namespace regraft
