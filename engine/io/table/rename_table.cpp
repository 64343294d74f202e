#include "engine/io/table/rename_table.h"

#include "engine/io/limits.h"
#include "engine/io/table/headings.h"
#include "engine/io/text/ascii.h"
#include "engine/io/tree_reader.h"

#include <array>
#include <set>

namespace regraft {
namespace {

using io::Heading;
using io::headingOf;

/// The columns that hold anything, leaving out row numbers, which R and pandas write under an
/// empty heading.
std::vector<std::size_t> usedColumns(const Table& table, std::size_t firstRow) {
    std::set<std::size_t> used;
    for (std::size_t row = firstRow; row < table.rowCount(); ++row)
        if (table.filledCells(row) > 1)
            for (std::size_t column = 0; column < table.width(row); ++column)
                if (!table.cell(row, column).empty())
                    used.insert(column);
    if (used.size() > 2 && table.nameIn(firstRow, *used.begin()).empty())
        used.erase(used.begin());
    return {used.begin(), used.end()};
}

struct Layout {
    std::size_t firstRow = 0;         ///< After a title and a header.
    std::vector<std::size_t> columns; ///< The old names' first, then the new names'.
    Heading header = Heading::None;   ///< Neutral unless it speaks of old or new.
};

using IsLeaf = std::function<bool(std::string_view)>;

/// Beside a plain heading such as "species", the "current name" is the new one, as in taxonomy,
/// unless the leaves have it already.
bool startsWithNewNames(const Table& table, const Layout& layout, std::array<Heading, 2> headings,
                        const IsLeaf& isLeaf) {
    const auto [first, second] = headings;
    if (first == second || layout.header != Heading::Current)
        return first != second && (first == Heading::New || second == Heading::Old);
    std::array<std::size_t, 2> leaves{};
    for (std::size_t row = layout.firstRow; isLeaf && row < table.rowCount(); ++row)
        for (std::size_t at = 0; at < leaves.size(); ++at)
            leaves[at] += isLeaf(table.nameIn(row, layout.columns[at])) ? 1 : 0;
    return leaves[0] == leaves[1] ? first == Heading::Current : leaves[0] < leaves[1];
}

Layout layoutOf(const Table& table, const IsLeaf& isLeaf) {
    constexpr std::size_t mostTitleRows = 5;
    std::size_t start = 0;
    while (start < table.rowCount() && table.filledCells(start) < 2)
        ++start;
    std::vector<std::size_t> columns = usedColumns(table, start);
    for (std::size_t row = start;
         columns.size() >= 2 && row < std::min(table.rowCount(), start + mostTitleRows); ++row) {
        const Heading first = headingOf(table.nameIn(row, columns[0]));
        const Heading second = headingOf(table.nameIn(row, columns[1]));
        if (first == Heading::None || second == Heading::None)
            continue;
        Layout layout{row + 1, columns, std::max(first, second)};
        if (startsWithNewNames(table, layout, {first, second}, isLeaf))
            std::swap(layout.columns[0], layout.columns[1]);
        return layout;
    }
    return {start, columns};
}

/// A table of traits looks much like a renaming, and would turn each name into its trait.
std::optional<Message> doubtAbout(const Table& table, const Layout& layout,
                                  const Renaming& renaming) {
    if (layout.header > Heading::Neutral)
        return {};
    const std::string_view second = table.nameIn(layout.firstRow, layout.columns[1]);
    const std::string_view corner = table.nameIn(layout.firstRow, layout.columns[0]);
    if (layout.header == Heading::None && headingOf(corner) != Heading::None &&
        !io::mayHeadNames(second))
        return Message::tr(
                   "this seems to be a table of traits, not of new names: its second column "
                   "is headed \"%1\"")
            .arg(io::snippet(second));
    std::size_t wide = 0;
    for (std::size_t row = layout.firstRow; row < table.rowCount(); ++row)
        wide += layout.columns.size() > 2 && !table.nameIn(row, layout.columns[2]).empty() ? 1 : 0;
    if (2 * wide > table.rowCount() - layout.firstRow)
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

void addRows(RenameTable& result, const Table& table, const Layout& layout) {
    std::size_t firstIncomplete = io::notFound;
    for (std::size_t row = layout.firstRow; row < table.rowCount(); ++row) {
        const std::string_view oldName = table.nameIn(row, layout.columns[0]);
        const std::string_view newName = table.nameIn(row, layout.columns[1]);
        if (oldName.empty() || newName.empty()) {
            firstIncomplete = std::min(firstIncomplete, row);
            continue;
        }
        if (std::max(oldName.size(), newName.size()) > limits::nameBytes)
            table.fail(row, io::nameTooLong());
        const auto [entry, added] = result.renaming.emplace(matchingKey(oldName), newName);
        if (!added && matchingKey(entry->second) != matchingKey(newName))
            table.fail(row, Message::tr("\"%1\" has two new names, \"%2\" and \"%3\"")
                                .arg(io::snippet(oldName))
                                .arg(io::snippet(entry->second))
                                .arg(io::snippet(newName)));
    }
    if (firstIncomplete != io::notFound)
        result.warnings.push_back(
            Message::tr("rows without both an old and a new name were skipped, from line %1")
                .arg(table.lineOf(firstIncomplete)));
}

} // namespace

RenameTable renamingIn(const Table& table, const IsLeaf& isLeaf) {
    RenameTable result{.warnings = table.warnings, .encoding = table.encoding};
    const Layout layout = layoutOf(table, isLeaf);
    // A list of species has a space on each line too.
    if (layout.columns.size() >= 2 && (table.separator != ' ' || layout.header != Heading::None))
        addRows(result, table, layout);
    if (result.renaming.empty())
        table.fail(Message::tr("no row has an old and a new name, parted by a comma, a semicolon "
                               "or a tab"));
    result.doubt = doubtAbout(table, layout, result.renaming);
    if (result.doubt)
        result.warnings.push_back(*result.doubt);
    if (layout.header == Heading::Current)
        result.warnings.push_back(
            Message::tr("\"%1\" was taken for the old names and \"%2\" for the new; head the "
                        "columns \"old\" and \"new\" to say otherwise")
                .arg(io::snippet(table.cell(layout.firstRow - 1, layout.columns[0])))
                .arg(io::snippet(table.cell(layout.firstRow - 1, layout.columns[1]))));
    if (layout.columns.size() > 2)
        result.warnings.push_back(Message::tr("only the first two columns of names are used"));
    return result;
}

} // namespace regraft
