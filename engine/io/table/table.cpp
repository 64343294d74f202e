#include "engine/io/table/table.h"

#include "engine/io/limits.h"
#include "engine/io/table/formats.h"
#include "engine/io/text/archives.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"
#include "engine/io/text/unpacking.h"
#include "engine/io/tree_reader.h"

#include <fstream>

namespace regraft {
namespace {

Table tableIn(io::Source packed, const TableOptions& options, const Progress& progress) {
    io::unpackInPlace(packed, progress, limits::fileBytes, io::Contents::Table);
    if (io::isOfficeArchive(packed))
        return io::readWorkbook(packed, options.isWanted, progress);
    if (packed.text.starts_with("\xD0\xCF\x11\xE0"))
        packed.fail(io::otherKindOfWorkbook());
    const auto source =
        io::Source::fromBytes(std::move(packed.text), packed.name, progress, options.encoding);
    if (const std::string_view text = io::trimmed(source.text);
        (text.starts_with('(') && text.ends_with(';')) || io::startsWithWord(text, "#nexus"))
        source.fail(Message::tr("this seems to be a tree, not a table of names"));
    Table table = io::looksLikeItol(source.text) ? io::readItol(source, progress)
                                                 : io::readSeparated(source, progress);
    for (const auto& more : {source.warnings, packed.warnings})
        table.warnings.insert(table.warnings.begin(), more.begin(), more.end());
    table.encoding = source.encoding;
    return table;
}

/// QIIME 2 keeps trees and taxonomies alike in .qza files. A zip archive lists its files at its
/// end.
bool isTaxonomyOfQiime(const std::filesystem::path& path) {
    constexpr std::uintmax_t reach = 1U << 20U;
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(path, unknown);
    if (unknown || path.extension() != ".qza")
        return false;
    std::string end(std::min(size, reach), '\0');
    std::ifstream file(path, std::ios::binary);
    file.seekg(-std::ssize(end), std::ios::end).read(end.data(), std::ssize(end));
    return io::contains(end, "/data/taxonomy.tsv");
}

} // namespace

Message io::tooManyCells() {
    return Message::tr("the table is too large: the limit is %1 cells").arg(limits::tableCells);
}

std::size_t Table::filledCells(std::size_t row) const {
    std::size_t count = 0;
    for (std::size_t column = 0; column < width(row); ++column)
        count += cell(row, column).empty() ? 0 : 1;
    return count;
}

std::string_view Table::nameIn(std::size_t row, std::size_t column) const {
    const std::string_view text = cell(row, column);
    const bool quoted = text.size() > 2 && text.starts_with('\'') && text.ends_with('\'');
    return quoted ? text.substr(1, text.size() - 2) : text;
}

void Table::fail(std::size_t row, Message cause) const {
    constexpr std::size_t mostCells = 6;
    std::string excerpt;
    for (std::size_t column = 0; column < std::min(width(row), mostCells); ++column)
        excerpt += (column == 0 ? "" : " | ") + io::snippet(cell(row, column));
    throw Error(std::move(cause), {fileName, lineOf(row), 1, excerpt, 1});
}

void Table::fail(Message cause) const {
    throw Error(std::move(cause), {.file = fileName});
}

void Table::addCell(std::string_view text) {
    if (texts_.size() + text.size() > limits::fileBytes || cellStarts_.size() > limits::tableCells)
        fail(io::tooManyCells());
    cellStarts_.push_back(static_cast<std::uint32_t>(texts_.append(text).size()));
}

void Table::endRow(std::size_t line) {
    if (cellStarts_[rowStarts_.back()] == texts_.size())
        return cellStarts_.resize(rowStarts_.back() + 1);
    rowStarts_.push_back(static_cast<std::uint32_t>(cellStarts_.size() - 1));
    lines_.push_back(static_cast<std::uint32_t>(line));
}

Table parseTable(std::string bytes, std::string name, const TableOptions& options,
                 const Progress& progress) {
    const Place place{name};
    try {
        return tableIn({std::move(name), std::move(bytes)}, options, progress);
    } catch (const std::bad_alloc&) {
        throw Error(io::tooLargeForMemory(), place);
    }
}

Table readTable(const std::filesystem::path& path, const TableOptions& options,
                const Progress& progress) {
    return parseTable(io::readBytes(path, progress), io::displayName(path), options, progress);
}

bool looksLikeTable(const std::filesystem::path& path) {
    const std::string name = io::displayName(path);
    const std::size_t likeness = io::likenessOfName(name, io::Contents::Table);
    // Looking into a pipe would use up its bytes.
    std::error_code unknown;
    if (!std::filesystem::is_regular_file(path, unknown))
        return false;
    if (likeness == 0)
        return isTaxonomyOfQiime(path);
    const io::File file = io::openFile(path, "rb");
    std::string start(io::chunkBytes, '\0');
    start.resize(file ? std::fread(start.data(), 1, start.size(), file.get()) : 0);
    if (start.starts_with("\x1F\x8B") || start.starts_with("\xD0\xCF") || io::packingOf(start))
        return likeness == 2;
    std::erase(start, '\0'); // As in UTF-16.
    if (io::looksLikeItol(start))
        return true;
    if (io::contains(start, "((") || io::contains(start, ");\n") || io::contains(start, ");\r") ||
        start.ends_with(");"))
        return likeness == 2 && !io::contains(start, "((");
    return likeness == 2 ||
           (io::containsAny(start, "\t;,:") && !io::containsAny(start.substr(0, 4), "(#[<{>")) ||
           (start.starts_with('#') && io::contains(start.substr(0, io::lineEnd(start, 0)), "\t") &&
            !io::startsWithWord(start, "#nexus"));
}

} // namespace regraft
