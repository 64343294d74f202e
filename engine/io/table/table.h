#pragma once

#include "engine/base/error.h"
#include "engine/base/progress.h"
#include "engine/io/read_options.h"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace regraft {

/// The cells of a table, unquoted and trimmed, without the empty rows. Titles and headings are rows
/// like any other.
class Table {
public:
    std::string fileName;
    std::vector<Message> warnings;
    UsedEncoding encoding;
    char separator = 0; ///< 0 for a workbook.
    /// It was made from an annotation file of iTOL. Its first row is then a header, and its first
    /// column names leaves, inner nodes, or clades as in "leaf|leaf".
    bool isFromItol = false;

    std::size_t rowCount() const { return lines_.size(); }
    /// Counts the empty cells that the file spells out.
    std::size_t width(std::size_t row) const { return rowStarts_[row + 1] - rowStarts_[row]; }
    std::size_t filledCells(std::size_t row) const;
    /// Empty past the end of the row.
    std::string_view cell(std::size_t row, std::size_t column) const {
        const std::size_t at = rowStarts_[row] + column;
        if (at >= rowStarts_[row + 1])
            return {};
        return {texts_.data() + cellStarts_[at], cellStarts_[at + 1] - cellStarts_[at]};
    }
    /// The same, without the quotes that a name had in a tree file.
    std::string_view nameIn(std::size_t row, std::size_t column) const;
    /// Its line in the file, or its row in the sheet.
    std::size_t lineOf(std::size_t row) const { return lines_[row]; }

    [[noreturn]] void fail(std::size_t row, Message cause) const;
    [[noreturn]] void fail(Message cause) const;

    void reserve(std::size_t bytes) { texts_.reserve(bytes); }
    void addCell(std::string_view text);
    void endRow(std::size_t line);

private:
    std::string texts_;
    std::vector<std::uint32_t> cellStarts_{0};
    std::vector<std::uint32_t> rowStarts_{0};
    std::vector<std::uint32_t> lines_;
};

struct TableOptions {
    std::string encoding; ///< As in ReadOptions.
    /// Of a workbook, the first sheet that passes is read; if none does, the first with a row.
    std::function<bool(const Table&)> isWanted = nullptr;
};

/// Reads CSV, TSV, .xlsx or an annotation file of iTOL, packed or not. "-" is standard input.
/// Throws Error.
Table readTable(const std::filesystem::path& path, const TableOptions& options = {},
                const Progress& progress = Progress::unwatched());

/// The same from memory; `name` stands for the file in errors.
Table parseTable(std::string bytes, std::string name, const TableOptions& options = {},
                 const Progress& progress = Progress::unwatched());

/// By its name, and by not starting like a tree.
bool looksLikeTable(const std::filesystem::path& path);

} // namespace regraft
