#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace regraft::io {

/// How a workbook shows the number in a cell, as far as that changes what it means.
struct CellFormat {
    enum Kind { Plain, Date, Percent };

    Kind kind = Plain;
    std::size_t leastDigits = 0; ///< 3 for the format 000, which shows 7 as 007.

    /// One of the formats that a workbook has without defining them.
    static CellFormat builtIn(unsigned id);
    static CellFormat ofCode(std::string_view code);

    /// As a table of text would have it. Dates count days from 1900, or else from 1904.
    std::string text(double number, bool from1904) const;
};

/// A workbook spells a character that XML cannot hold, or the start of such a spelling, as _x000D_.
std::string withEscapesUndone(std::string_view text);

} // namespace regraft::io
