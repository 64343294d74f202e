#include "engine/io/rename_table.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"
#include "engine/io/text/table.h"
#include "engine/io/tree_reader.h"

#include <array>
#include <set>

namespace regraft {
namespace {

using io::TableRow;

enum class Heading { None, Neutral, Old, New };

/// A cell is a heading only if all of it is made of these words: a row wrongly taken for a header
/// would lose a name, while a header taken for a row renames nothing.
Heading headingOf(std::string_view cell) {
    constexpr std::string_view oldWords = " old from original current before source find ";
    constexpr std::string_view newWords = " new to renamed replacement replace after target ";
    constexpr std::string_view neutralWords =
        " name names label labels id taxon taxa tip leaf species accession sample code with ";
    Heading heading = Heading::None;
    for (std::size_t at = 0; at < cell.size();) {
        const std::size_t end = std::min(cell.find_first_of(" _.-", at), cell.size());
        const std::string word = ' ' + io::lowered(cell.substr(at, end - at)) + ' ';
        if (io::contains(oldWords, word))
            heading = Heading::Old;
        else if (io::contains(newWords, word))
            heading = Heading::New;
        else if (io::contains(neutralWords, word))
            heading = std::max(heading, Heading::Neutral);
        else
            return Heading::None;
        at = end + 1;
    }
    return heading;
}

/// Without the quotes that it had in a tree file.
std::string_view nameIn(const TableRow& row, std::size_t column) {
    const std::string_view cell =
        column < row.cells.size() ? row.cells[column] : std::string_view();
    const bool quoted = cell.size() > 2 && cell.starts_with('\'') && cell.ends_with('\'');
    return quoted ? cell.substr(1, cell.size() - 2) : cell;
}

/// The columns that hold anything, leaving out row numbers, which R and pandas write under an
/// empty heading.
std::vector<std::size_t> usedColumns(std::span<const TableRow> rows) {
    std::vector<bool> used;
    for (const TableRow& row : rows) {
        used.resize(std::max(used.size(), row.cells.size()));
        for (std::size_t column = 0; column < row.cells.size(); ++column)
            used[column] = used[column] || (!row.cells[column].empty() && row.filledCells() > 1);
    }
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < used.size(); ++column)
        if (used[column])
            columns.push_back(column);
    if (columns.size() > 2 && nameIn(rows.front(), columns.front()).empty())
        columns.erase(columns.begin());
    return columns;
}

struct Layout {
    std::span<const TableRow> rows;   ///< After a title and a header.
    std::vector<std::size_t> columns; ///< The old names' first, then the new names'.
    Heading header = Heading::None;   ///< Neutral unless it speaks of old or new.
};

Layout layoutOf(std::span<const TableRow> rows) {
    constexpr std::size_t mostTitleRows = 5;
    std::vector<std::size_t> columns = usedColumns(rows);
    for (std::size_t row = 0; columns.size() >= 2 && row < std::min(rows.size(), mostTitleRows);
         ++row) {
        const Heading first = headingOf(nameIn(rows[row], columns[0]));
        const Heading second = headingOf(nameIn(rows[row], columns[1]));
        if (first == Heading::None || second == Heading::None)
            continue;
        if (first != second && (first == Heading::New || second == Heading::Old))
            std::swap(columns[0], columns[1]);
        return {rows.subspan(row + 1), columns, std::max(first, second)};
    }
    return {rows, columns};
}

/// Such as "common name" or "Organism", which headingOf does not dare to take for headings.
bool mayHeadNames(std::string_view cell) {
    const std::string text = io::lowered(cell);
    return std::ranges::any_of(std::array{"name", "label", "taxon", "species", "organism", "strain",
                                          "isolate", "binomial"},
                               [&](const char* word) { return io::contains(text, word); });
}

/// A table of traits looks much like a renaming, and would turn each name into its trait.
std::optional<Message> doubtAbout(const Layout& layout, const Renaming& renaming) {
    if (layout.header > Heading::Neutral)
        return {};
    const TableRow& first = layout.rows.front();
    const std::string_view second = nameIn(first, layout.columns[1]);
    const std::string_view corner = nameIn(first, layout.columns[0]);
    if (layout.header == Heading::None && headingOf(corner) != Heading::None &&
        !mayHeadNames(second))
        return Message::tr(
                   "this seems to be a table of traits, not of new names: its second column "
                   "is headed \"%1\"")
            .arg(io::snippet(second));
    const auto wide = std::ranges::count_if(layout.rows, [&](const TableRow& row) {
        return layout.columns.size() > 2 && !nameIn(row, layout.columns[2]).empty();
    });
    if (2 * static_cast<std::size_t>(wide) > layout.rows.size())
        return Message::tr(
                   "this table has %1 columns, and its header does not call two of them old "
                   "and new")
            .arg(layout.columns.size());
    std::set<std::string_view> newNames;
    for (const auto& entry : renaming)
        newNames.insert(entry.second);
    if (layout.header == Heading::None && renaming.size() >= 4 &&
        3 * newNames.size() <= 2 * renaming.size())
        return Message::tr(
                   "this may be a table of traits, not of new names: it turns %1 names into "
                   "%2")
            .arg(renaming.size())
            .arg(newNames.size());
    return {};
}

void addRows(RenameTable& table, const io::Source& source, std::span<const TableRow> rows,
             const std::vector<std::size_t>& columns) {
    std::size_t firstIncomplete = io::notFound;
    for (const TableRow& row : rows) {
        const std::string_view oldName = nameIn(row, columns[0]);
        const std::string_view newName = nameIn(row, columns[1]);
        if (oldName.empty() || newName.empty()) {
            firstIncomplete = std::min(firstIncomplete, row.offset);
            continue;
        }
        if (std::max(oldName.size(), newName.size()) > limits::nameBytes)
            source.fail(row.offset, io::nameTooLong());
        const auto [entry, added] = table.renaming.emplace(matchingKey(oldName), newName);
        if (!added && matchingKey(entry->second) != matchingKey(newName))
            source.fail(row.offset, Message::tr("\"%1\" has two new names, \"%2\" and \"%3\"")
                                        .arg(io::snippet(oldName))
                                        .arg(io::snippet(entry->second))
                                        .arg(io::snippet(newName)));
    }
    if (firstIncomplete != io::notFound)
        table.warnings.push_back(
            Message::tr("rows without both an old and a new name were skipped, from line %1")
                .arg(source.lineAt(firstIncomplete)));
}

} // namespace

RenameTable parseRenameTable(std::string bytes, std::string name, std::string_view encoding) {
    const auto source =
        io::Source::fromBytes(std::move(bytes), std::move(name), Progress::unwatched(), encoding);
    const std::vector<TableRow> all = io::readTable(source);
    const std::span rows(std::ranges::find_if(all, [](auto& row) { return row.filledCells() > 1; }),
                         all.end());
    RenameTable table{.warnings = source.warnings, .encoding = source.encoding};
    const std::string_view text = io::trimmed(source.text);
    if (text.starts_with('(') && text.ends_with(';'))
        source.fail(Message::tr("this seems to be a tree, not a table of names"));
    const Layout layout = layoutOf(rows);
    if (layout.columns.size() >= 2)
        addRows(table, source, layout.rows, layout.columns);
    if (table.renaming.empty())
        source.fail(Message::tr("no row has an old and a new name, parted by a comma, a semicolon "
                                "or a tab"));
    table.doubt = doubtAbout(layout, table.renaming);
    if (table.doubt)
        table.warnings.push_back(*table.doubt);
    if (layout.columns.size() > 2)
        table.warnings.push_back(Message::tr("only the first two columns of names are used"));
    return table;
}

RenameTable readRenameTable(const std::filesystem::path& path, std::string_view encoding) {
    return parseRenameTable(io::readBytes(path, Progress::unwatched()), io::displayName(path),
                            encoding);
}

} // namespace regraft
