#pragma once

#include "engine/traits/name_columns.h"

namespace regraft {

/// How a table says which leaves go together.
struct LinkForm {
    enum Kind {
        Columns, ///< Each row has a left and a right name.
        Matrix,  ///< The leaves of one tree head the rows, and those of the other the columns.
        Lists,   ///< Each line is a name with its partners, as in "species:gene1;gene2".
    };

    Kind kind = Columns;
    /// Of two columns, those with the left and the right names. Of a matrix, `left` is the column
    /// with the names of the rows.
    Sides<std::size_t> columns;
    /// Whether both columns have about as many names. If not, one may be a trait that is now and
    /// then spelled like a leaf.
    bool isEven = true;
    /// A third column that has names of leaves too.
    std::optional<std::size_t> unusedColumn;
    Side leading = Side::Left; ///< The tree whose names start the rows of a matrix or the lists.
    std::size_t headerRow = 0; ///< Of a matrix.
};

/// Nothing if no form has names of both trees.
std::optional<LinkForm> linkFormOf(const Table& table, const KnownNames& names);

/// The name that starts a row, then its partners. Lists are "a:b", "a:b,c", "a:b;c", or "a 2 b c"
/// with a count as ASTRAL has it. Empty if the row is none of these.
std::vector<std::string> listInRow(const Table& table, std::size_t row, Side leading,
                                   const KnownNames& names);

/// 1 if the header of a matrix has no cell above the names of the rows, as R writes it; else 0.
std::size_t missingCorner(const Table& table, std::size_t headerRow);

/// Whether a cell of a matrix makes a link; nothing if it is no such cell.
std::optional<bool> presenceIn(std::string_view cell);

} // namespace regraft
