#pragma once

#include "engine/traits/name_columns.h"
#include "engine/traits/table_choices.h"

namespace regraft {

/// Where a table of traits has its names, its header and its rows of taxa.
struct TableLayout {
    std::size_t nameColumn = 0;
    /// Whether it was guessed, and is not the first column or not the only one with names.
    bool isNameColumnDoubtful = false;
    std::size_t firstRow = 0;
    std::vector<std::string> headings;   ///< By column; none without a header.
    std::optional<std::size_t> typesRow; ///< QIIME's, with "categorical" or "numeric".
    bool startsWithRowNumbers = false;   ///< As R and pandas write them.
};

/// The table has a row. Throws Error.
TableLayout layoutOf(const Table& table, const KnownNames& names, const TableChoices& choices);

} // namespace regraft
