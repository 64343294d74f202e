#include "engine/traits/trait_table.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/io/limits.h"
#include "engine/io/table/formats.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/name_forms.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/lineages.h"
#include "engine/traits/guesses/marked_headings.h"
#include "engine/traits/guesses/table_layout.h"
#include "engine/traits/guesses/written_dates.h"
#include "engine/traits/guesses/written_numbers.h"

#include <map>
#include <set>

namespace regraft {
namespace {

/// The columns that hold anything below the header. A separator within a cell that lacks its quotes
/// would shift the rest of its row, and is refused.
std::vector<std::size_t> filledColumns(const Table& table, const TableLayout& layout) {
    std::vector<char> isFilled;
    for (std::size_t row = layout.firstRow; row < table.rowCount(); ++row) {
        std::size_t used = table.width(row);
        while (table.cell(row, used - 1).empty())
            --used;
        if (table.separator != 0 && !layout.headings.empty() && used > layout.headings.size())
            table.fail(row, Message::tr("this row has %1 cells, but the header has %2; a cell with "
                                        "a separator in it needs quotes")
                                .arg(used)
                                .arg(layout.headings.size()));
        isFilled.resize(std::max(isFilled.size(), used));
        for (std::size_t column = 0; column < used; ++column)
            if (isFilled[column] == 0 && !table.cell(row, column).empty())
                isFilled[column] = 1;
    }
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < isFilled.size(); ++column)
        if (isFilled[column] != 0 && column != layout.nameColumn)
            columns.push_back(column);
    return columns;
}

/// For each row of the table, its number among `names`, or `none`.
std::vector<NameIndex::Number> numberRows(const Table& table, const TableLayout& layout,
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
    std::vector<TraitColumn> ranks; ///< If it holds lineages.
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
    constexpr std::ptrdiff_t fewestLetters = 3;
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

void addRanks(ReadColumn& lineages, ReadTraits& read, std::set<std::string>& taken) {
    std::vector<std::string> headings;
    for (TraitColumn& rank : lineages.ranks) {
        while (!taken.insert(io::lowered(rank.heading)).second)
            rank.heading.insert(0, lineages.traits.heading + ' ');
        headings.push_back(rank.heading);
        read.table.columns.push_back(std::move(rank));
    }
    lineages.traits.isListed = false;
    read.warnings.push_back(Message::tr("the lineages in the column \"%1\" were split into: %2")
                                .arg(io::snippet(lineages.traits.heading))
                                .arg(someNames(headings, 9)));
}

void addColumns(std::vector<ReadColumn>& columns, ReadTraits& read) {
    std::set<std::string> taken;
    for (const std::string& heading : read.headings)
        taken.insert(io::lowered(heading));
    for (ReadColumn& column : columns) {
        if (!column.ranks.empty())
            addRanks(column, read, taken);
        else if (column.warning)
            read.warnings.push_back(*column.warning);
        if (column.traits.values.size() > 0)
            read.table.columns.push_back(std::move(column.traits));
    }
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

ReadTraits traitsIn(const Table& table, const KnownNames& names, const TableChoices& choices,
                    const Progress& progress) {
    if (table.rowCount() == 0)
        table.fail(Message::tr("the file is empty"));
    const TableLayout layout = layoutOf(table, names, choices);
    const std::vector<std::size_t> filled = filledColumns(table, layout);
    ReadTraits read{
        .warnings = table.warnings,
        .headings = distinctHeadings(
            layout.headings, std::max(filled.empty() ? 0 : filled.back(), layout.nameColumn) + 1),
        .nameColumn = layout.nameColumn,
        .hasHeader = !layout.headings.empty()};
    if (layout.isNameColumnDoubtful)
        read.warnings.push_back(
            Message::tr("the names of the leaves were taken from the column \"%1\"")
                .arg(io::snippet(read.headings[layout.nameColumn])));
    const std::vector<NameIndex::Number> rows = numberRows(table, layout, read);
    if (filled.size() * rows.size() > limits::tableCells)
        table.fail(io::tooManyCells());

    std::vector<ReadColumn> columns(filled.size());
    std::atomic<std::size_t> next = 0;
    forBothSides(rows.size(), [&](Side) {
        for (std::size_t at = 0; (at = next++) < filled.size();) {
            progress.report(static_cast<double>(at) / static_cast<double>(filled.size()));
            ReadColumn& column = columns[at] =
                readColumn(table, filled[at], rows, read.table.names.size());
            column.traits.heading = read.headings[filled[at]];
            column.traits.isListed = filled[at] > 0 || !layout.startsWithRowNumbers;
            if (choices.splitsLineages)
                column.ranks = ranksIn(column.traits);
            if (column.ranks.empty())
                column.warning = normalise(column.traits, table.separator);
        }
    });
    std::size_t contradiction = io::notFound;
    for (std::size_t at = 0; at < columns.size(); ++at) {
        contradiction = std::min(contradiction, columns[at].firstContradiction);
        if (layout.typesRow &&
            io::sameWord(table.cell(*layout.typesRow, filled[at]), "categorical"))
            read.readings[columns[at].traits.heading].isCategorical = true;
    }
    addColumns(columns, read);
    followMarks(read, choices.takesColours);
    if (read.table.columns.empty())
        table.fail(Message::tr("the table has names, but no column of traits beside them"));
    if (layout.headings.empty() && !choices.hasHeader)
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
        target.isListed = column.isListed;
        for (std::size_t row = 0; row < rows.size(); ++row)
            if (const ValueId value = column.valueOf[row]; value != noValue)
                target.valueOf[rows[row]] = target.values.add(column.values[value]);
    }
    for (TraitColumn& column : older.columns)
        column.valueOf.resize(older.names.size(), noValue);
    return older;
}

} // namespace regraft
