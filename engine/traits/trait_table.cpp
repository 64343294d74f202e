#include "engine/traits/trait_table.h"

#include "engine/base/parallel.h"
#include "engine/io/limits.h"
#include "engine/io/table/headings.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/name_forms.h"
#include "engine/io/text/source.h"
#include "engine/traits/written_dates.h"
#include "engine/traits/written_numbers.h"

#include <map>
#include <set>

namespace regraft {
namespace {

constexpr std::size_t mostTitleRows = 30;

struct Layout {
    std::size_t nameColumn = 0;
    std::size_t firstRow = 0;
    std::vector<std::string> headings; ///< By column; none without a header.
};

bool recursBelow(const Table& table, std::size_t row, std::size_t column) {
    constexpr std::size_t reach = 2000;
    for (std::size_t below = row + 1; below < std::min(table.rowCount(), row + reach); ++below)
        if (table.cell(below, column) == table.cell(row, column))
            return true;
    return false;
}

/// Of the rows above the first known name, one that calls that column names; else the first that
/// is about as full as the rest, unless its cells look like theirs.
std::optional<std::size_t> headerRow(const Table& table, std::size_t nameColumn,
                                     const KnownNames& names) {
    const std::size_t end = std::min(table.rowCount(), mostTitleRows);
    std::size_t fullest = 0;
    for (std::size_t row = 0; row < end; ++row)
        fullest = std::max(fullest, table.filledCells(row));
    std::optional<std::size_t> header;
    for (std::size_t row = 0; row < end; ++row) {
        const std::string_view name = table.nameIn(row, nameColumn);
        if (names.has(Side::Left, name) || names.has(Side::Right, name))
            break;
        const std::size_t filled = table.filledCells(row);
        if (filled > 1 && io::headingOf(name) != io::Heading::None)
            return row;
        // The corner above the names may be empty, or missing.
        const bool lacksCorner =
            name.empty() || (table.separator != 0 && filled > 1 && table.width(row) + 1 == fullest);
        if (!header && 4 * (filled + (lacksCorner ? 1 : 0)) >= 3 * fullest)
            header = row;
    }
    if (!header || io::mayHeadNames(table.cell(*header, nameColumn)))
        return header;
    std::size_t likeValues = 0;
    for (std::size_t column = 0; column < table.width(*header); ++column)
        if (column != nameColumn && !table.cell(*header, column).empty() &&
            recursBelow(table, *header, column))
            ++likeValues;
    return 2 * likeValues >= table.filledCells(*header) ? std::nullopt : header;
}

/// Without trees, the first that is in use.
std::size_t nameColumnOf(const Table& table, const KnownNames& names) {
    if (!names.empty()) {
        if (const std::optional<std::size_t> column = columnOfNames(names.hitsIn(table)))
            return *column;
        table.fail(Message::tr("no column has the names of the leaves, which are like: %1")
                       .arg(names.examples(Side::Left)));
    }
    std::size_t column = 0;
    while (table.cell(table.rowCount() - 1, column).empty())
        ++column;
    return column;
}

Layout layoutOf(const Table& table, const KnownNames& names) {
    Layout layout{nameColumnOf(table, names)};
    const std::optional<std::size_t> header = headerRow(table, layout.nameColumn, names);
    if (!header)
        return layout;
    layout.firstRow = *header + 1;
    // R writes no heading above the names of its rows.
    bool lacksCorner = table.separator != 0 && layout.firstRow < table.rowCount() &&
                       io::headingOf(table.cell(*header, layout.nameColumn)) == io::Heading::None;
    for (std::size_t row = layout.firstRow; lacksCorner && row < table.rowCount(); ++row)
        lacksCorner = table.width(row) == table.width(*header) + 1 &&
                      !table.cell(row, table.width(*header)).empty();
    if (lacksCorner)
        layout.headings.emplace_back();
    for (std::size_t column = 0; column < table.width(*header); ++column)
        layout.headings.emplace_back(table.cell(*header, column));
    return layout;
}

/// A separator within a cell that lacks its quotes would shift the rest of the row.
std::size_t checkedWidth(const Table& table, const Layout& layout) {
    std::size_t width = 0;
    for (std::size_t row = layout.firstRow; row < table.rowCount(); ++row) {
        std::size_t used = table.width(row);
        while (table.cell(row, used - 1).empty())
            --used;
        if (table.separator != 0 && !layout.headings.empty() && used > layout.headings.size())
            table.fail(row, Message::tr("this row has %1 cells, but the header has %2; a cell with "
                                        "a separator in it needs quotes")
                                .arg(used)
                                .arg(layout.headings.size()));
        width = std::max(width, used);
    }
    return width;
}

/// For each row of the table, its number among `names`, or `none`.
std::vector<NameIndex::Number> numberRows(const Table& table, const Layout& layout,
                                          ReadTraits& read) {
    std::vector<NameIndex::Number> rows(table.rowCount(), NameIndex::none);
    const bool isHeaded = layout.nameColumn < layout.headings.size();
    std::size_t firstNameless = io::notFound;
    read.table.names = NameIndex(table.rowCount());
    for (std::size_t row = layout.firstRow; row < table.rowCount(); ++row) {
        const std::string_view name = table.nameIn(row, layout.nameColumn);
        if (name.empty())
            firstNameless = std::min(firstNameless, row);
        else if (!isHeaded || name != layout.headings[layout.nameColumn])
            rows[row] = read.table.names.add(name);
    }
    if (firstNameless != io::notFound)
        read.warnings.push_back(Message::tr("rows without a name were skipped, from line %1")
                                    .arg(table.lineOf(firstNameless)));
    return rows;
}

struct ReadColumn {
    TraitColumn traits;
    std::size_t firstContradiction = io::notFound;
    std::optional<Message> warning;
};

ReadColumn readColumn(const Table& table, std::size_t column,
                      const std::vector<NameIndex::Number>& rows, std::size_t names) {
    constexpr ValueId contradicted = noValue - 1;
    ReadColumn read{{.valueOf = std::vector(names, noValue)}};
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const std::string_view text = table.cell(row, column);
        if (rows[row] == NameIndex::none || text.empty())
            continue;
        const ValueId value = read.traits.values.add(text);
        ValueId& held = read.traits.valueOf[rows[row]];
        if (held != noValue && held != value)
            read.firstContradiction = std::min(read.firstContradiction, row);
        held = held == noValue || held == value ? value : contradicted;
    }
    std::ranges::replace(read.traits.valueOf, contradicted, noValue);
    return read;
}

/// "Primates" beside "primates" would split a group unseen. They are not merged, as the difference
/// may be meant; short codes, such as alleles, and columns of free text are not looked at.
std::optional<Message> warningOfLikeValues(const TraitColumn& column) {
    constexpr ValueId mostCategories = 5000;
    constexpr std::ptrdiff_t fewestLetters = 4;
    if (column.values.size() > mostCategories)
        return {};
    std::map<std::string, std::string_view> spellings;
    for (ValueId value = 0; value < column.values.size(); ++value) {
        const std::string words = io::plainWords(column.values[value]);
        if (std::ranges::count_if(words, io::isLetter) < fewestLetters)
            continue;
        if (const auto [first, isNew] = spellings.emplace(words, column.values[value]); !isNew)
            return Message::tr("in the column \"%1\", \"%2\" and \"%3\" count as different values")
                .arg(io::snippet(column.heading))
                .arg(io::snippet(first->second))
                .arg(io::snippet(column.values[value]));
    }
    return {};
}

/// Returns the first warning, if any.
std::optional<Message> normalise(TraitColumn& column, char separator) {
    std::optional<Message> warning = normaliseDates(column);
    if (!warning)
        warning = normaliseNumbers(column, separator);
    return warning ? warning : warningOfLikeValues(column);
}

std::vector<std::string> distinctHeadings(std::vector<std::string> headings, std::size_t width) {
    headings.resize(width);
    std::set<std::string> taken;
    for (std::size_t column = 0; column < width; ++column) {
        std::string& heading = headings[column];
        if (heading.empty())
            heading = std::to_string(column + 1);
        while (!taken.insert(heading).second)
            heading += " (" + std::to_string(column + 1) + ')';
    }
    return headings;
}

} // namespace

void TraitColumn::rewriteValues(const std::function<std::string(std::string_view)>& rewritten) {
    NameIndex fresh;
    std::vector<ValueId> renumbered;
    renumbered.reserve(values.size());
    for (ValueId value = 0; value < values.size(); ++value)
        renumbered.push_back(fresh.add(rewritten(values[value])));
    values = std::move(fresh);
    for (ValueId& value : valueOf)
        value = value == noValue ? value : renumbered[value];
}

ReadTraits traitsIn(const Table& table, const KnownNames& names, const Progress& progress) {
    if (table.rowCount() == 0)
        table.fail(Message::tr("the file is empty"));
    const Layout layout = layoutOf(table, names);
    const std::size_t width = checkedWidth(table, layout);
    ReadTraits read{.warnings = table.warnings};
    const std::vector<NameIndex::Number> rows = numberRows(table, layout, read);
    if (width * rows.size() > limits::tableCells)
        table.fail(
            Message::tr("the table is too large: the limit is %1 cells").arg(limits::tableCells));
    const std::vector<std::string> headings = distinctHeadings(layout.headings, width);

    std::vector<ReadColumn> columns(width);
    std::atomic<std::size_t> next = 0;
    forBothSides(rows.size(), [&](Side) {
        for (std::size_t column = 0; (column = next++) < width;) {
            progress.report(static_cast<double>(column) / static_cast<double>(width));
            if (column == layout.nameColumn)
                continue;
            columns[column] = readColumn(table, column, rows, read.table.names.size());
            columns[column].traits.heading = headings[column];
            columns[column].warning = normalise(columns[column].traits, table.separator);
        }
    });
    std::size_t contradiction = io::notFound;
    for (ReadColumn& column : columns) {
        contradiction = std::min(contradiction, column.firstContradiction);
        if (column.warning)
            read.warnings.push_back(*column.warning);
        if (column.traits.values.size() > 0)
            read.table.columns.push_back(std::move(column.traits));
    }
    if (read.table.columns.empty())
        table.fail(Message::tr("the table has names, but no column of traits beside them"));
    if (layout.headings.empty())
        read.warnings.push_back(
            Message::tr("the table seems to have no header, so its columns go by number"));
    if (contradiction != io::notFound)
        read.warnings.push_back(
            Message::tr("where two rows of one name differ, as for \"%1\" on line %2, the cell was "
                        "left empty")
                .arg(io::snippet(table.nameIn(contradiction, layout.nameColumn)))
                .arg(table.lineOf(contradiction)));
    return read;
}

TraitTable merged(TraitTable older, const TraitTable& newer) {
    std::vector<NameIndex::Number> rows;
    rows.reserve(newer.names.size());
    for (NameIndex::Number row = 0; row < newer.names.size(); ++row)
        rows.push_back(older.names.add(newer.names[row]));
    for (const TraitColumn& column : newer.columns) {
        const auto same = std::ranges::find(older.columns, column.heading, &TraitColumn::heading);
        TraitColumn& target = same != older.columns.end()
                                  ? *same
                                  : older.columns.emplace_back(TraitColumn{column.heading});
        target.valueOf.resize(older.names.size(), noValue);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const ValueId value = column.valueOf[row];
            target.valueOf[rows[row]] =
                value == noValue ? noValue : target.values.add(column.values[value]);
        }
    }
    for (TraitColumn& column : older.columns)
        column.valueOf.resize(older.names.size(), noValue);
    return older;
}

} // namespace regraft
