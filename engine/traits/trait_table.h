#pragma once

#include "engine/traits/name_columns.h"

#include <functional>

namespace regraft {

using ValueId = NameIndex::Number;
inline constexpr ValueId noValue = NameIndex::none;

struct TraitColumn {
    std::string heading;          ///< Not empty, and unlike the others.
    NameIndex values;             ///< Numbers among them have a decimal point and no other mark.
    std::vector<ValueId> valueOf; ///< By row.

    /// Values that come out alike become one.
    void rewriteValues(const std::function<std::string(std::string_view)>& rewritten);
};

/// What is known about taxa, with one row for each name.
struct TraitTable {
    NameIndex names;
    std::vector<TraitColumn> columns;
};

struct ReadTraits {
    TraitTable table;
    std::vector<Message> warnings;
};

/// Finds the header, and the column with the names of the leaves. Throws Error.
ReadTraits traitsIn(const Table& table, const KnownNames& names,
                    const Progress& progress = Progress::unwatched());

/// The rows and columns of both. Where both have a cell, that of `newer` holds.
TraitTable merged(TraitTable older, const TraitTable& newer);

} // namespace regraft
