#pragma once

#include "engine/traits/name_columns.h"
#include "engine/traits/table_choices.h"

#include <functional>

namespace regraft {

using ValueId = NameIndex::Number;
inline constexpr ValueId noValue = NameIndex::none;

struct TraitColumn {
    std::string heading;          ///< Not empty, and unlike the others.
    NameIndex values;             ///< Numbers among them have a decimal point and no other mark.
    std::vector<ValueId> valueOf; ///< By row.
    /// False for one that other columns stand for, such as whole lineages. It is found by its
    /// heading, but is in no menu and names no group.
    bool isListed = true;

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
    std::vector<std::string> headings; ///< Of the file's columns, with numbers where it has none.
    std::size_t nameColumn = 0;
    bool hasHeader = false;
    /// What the table itself says about its traits.
    OwnColours colours;
    TraitReadings readings;
};

/// Finds the header, and the column with the names of the leaves. Throws Error.
ReadTraits traitsIn(const Table& table, const KnownNames& names, const TableChoices& choices = {},
                    const Progress& progress = Progress::unwatched());

/// The rows and columns of both. Where both have a value, that of `newer` holds.
TraitTable merged(TraitTable older, const TraitTable& newer);

} // namespace regraft
