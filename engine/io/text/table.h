#pragma once

#include "engine/io/text/source.h"

namespace regraft::io {

struct TableRow {
    std::size_t offset = 0;         ///< Of its start in the text.
    std::vector<std::string> cells; ///< Unquoted and trimmed.

    std::size_t filledCells() const;
};

/// The rows of a table as a spreadsheet saves it, without the empty ones. The separator is the
/// tab, semicolon or comma that gives the most rows two cells or more.
std::vector<TableRow> readTable(const Source& source);

} // namespace regraft::io
