#include "engine/traits/guesses/table_layout.h"

#include "engine/io/table/headings.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/traits/guesses/name_suggestions.h"

namespace regraft {
namespace {

constexpr std::size_t mostTitleRows = 30;

/// "G001" and "G742" are both "A9", and "Pica_pica" and "Sus_scrofa" both "Aa a".
std::string shapeOf(std::string_view name) {
    std::string shape;
    for (const char c : name) {
        const char kind = io::isDigit(c)      ? '9'
                          : c == '_'          ? ' '
                          : !io::isLetter(c)  ? c
                          : c == io::lower(c) ? 'a'
                                              : 'A';
        if (!shape.ends_with(kind))
            shape += kind;
    }
    return shape;
}

bool recursBelow(const Table& table, std::size_t row, std::size_t column) {
    constexpr std::size_t reach = 2000;
    for (std::size_t below = row + 1; below < std::min(table.rowCount(), row + reach); ++below)
        if (table.cell(below, column) == table.cell(row, column))
            return true;
    return false;
}

/// Whether the name in a row is built like most below it. A single word is too plain to tell.
bool isShapedLikeNamesBelow(const Table& table, std::size_t row, std::size_t column) {
    constexpr std::size_t reach = 50;
    const std::string shape = shapeOf(table.nameIn(row, column));
    const std::size_t end = std::min(table.rowCount(), row + 1 + reach);
    std::size_t alike = 0;
    for (std::size_t below = row + 1; below < end; ++below)
        alike += shapeOf(table.nameIn(below, column)) == shape ? 1 : 0;
    return io::containsAny(shape, "9 ") && 2 * alike > end - row - 1;
}

/// Whether a row that could be the header is rather that of a taxon which the trees lack.
bool looksLikeData(const Table& table, std::size_t row, std::size_t nameColumn) {
    if (io::mayHeadNames(table.cell(row, nameColumn)) &&
        !io::containsAny(table.cell(row, nameColumn), "0123456789"))
        return false;
    std::size_t likeValues = 0;
    bool hasLineage = false;
    for (std::size_t column = 0; column < table.width(row); ++column) {
        const std::string_view cell = table.cell(row, column);
        likeValues +=
            column != nameColumn && !cell.empty() && recursBelow(table, row, column) ? 1 : 0;
        hasLineage = hasLineage || std::ranges::count(cell, ';') >= 3;
    }
    if (hasLineage || 2 * likeValues >= table.filledCells(row))
        return true;
    // "Sample id" is built like "Pica pica", so a name without digits needs a second sign.
    const bool hasSecondSign = likeValues > 0 ||
                               io::containsAny(table.cell(row, nameColumn), "0123456789") ||
                               io::parseNumber(table.cell(row, table.width(row) - 1));
    return hasSecondSign && isShapedLikeNamesBelow(table, row, nameColumn);
}

/// Of the rows above the first known name, one that calls that column names; else the first that
/// is about as full as the rest, unless its cells look like theirs.
std::optional<std::size_t> headerRow(const Table& table, std::size_t nameColumn,
                                     const KnownNames& names, bool isStated) {
    const std::size_t end = std::min(table.rowCount(), mostTitleRows);
    std::size_t fullest = 0;
    for (std::size_t row = 0; row < end; ++row)
        fullest = std::max(fullest, table.filledCells(row));
    std::optional<std::size_t> header;
    for (std::size_t row = 0; row < end; ++row) {
        const std::string_view name = table.nameIn(row, nameColumn);
        const std::size_t filled = table.filledCells(row);
        // The corner above the names may be empty, or missing.
        const bool isShort = table.separator != 0 && table.width(row) + 1 == fullest;
        if (names.has(name) && !(isStated && !header))
            break;
        if (filled > 1 && io::headingOf(name) != io::Heading::None)
            return row;
        const bool lacksCorner = name.empty() || (isShort && filled > 1);
        if (!header && 4 * (filled + (lacksCorner ? 1 : 0)) >= 3 * fullest)
            header = row;
    }
    if (header && (isStated || !looksLikeData(table, *header, nameColumn)))
        return header;
    // R heads the names and one column with a single cell.
    const bool hasLoneHeading = table.separator != 0 && fullest == 2 && table.width(0) == 1 &&
                                header.value_or(1) == 1 && !names.has(table.nameIn(0, 0)) &&
                                !table.cell(0, 0).starts_with('#');
    return hasLoneHeading ? std::optional<std::size_t>(0) : std::nullopt;
}

bool lacksCorner(const Table& table, std::size_t header) {
    bool lacks = table.separator != 0 && header + 1 < table.rowCount();
    for (std::size_t row = header + 1; lacks && row < table.rowCount(); ++row)
        lacks = table.width(row) == table.width(header) + 1 &&
                !table.cell(row, table.width(header)).empty();
    return lacks;
}

bool startsWithRowNumbers(const Table& table) {
    constexpr std::size_t reach = 50;
    std::size_t first = 0;
    while (first < std::min(table.rowCount(), mostTitleRows) && !io::isDigits(table.cell(first, 0)))
        ++first;
    const std::size_t end = std::min(table.rowCount(), first + reach);
    std::size_t numbers = 0;
    for (std::size_t row = first; row < end; ++row)
        numbers += io::isDigits(table.cell(row, 0)) ? 1 : 0;
    // A line of notes may follow the rows.
    if (numbers < 2 || first + numbers + 1 < end)
        return false;
    for (std::size_t row = 0; row < first; ++row)
        if (io::contains("||Unnamed: 0|X|...1|index|",
                         '|' + std::string(table.cell(row, 0)) + '|') ||
            (table.width(row) > 1 && table.width(row) + 1 == table.width(first)))
            return true;
    return false;
}

std::size_t statedColumn(const Table& table, const std::string& heading) {
    for (std::size_t row = 0; row < std::min(table.rowCount(), mostTitleRows); ++row)
        for (std::size_t column = 0; column < table.width(row); ++column)
            if (!io::isDigits(heading) && io::sameWord(table.cell(row, column), heading))
                return column + (lacksCorner(table, row) ? 1 : 0);
    const std::size_t number = io::parseCount(heading).value_or(0);
    for (std::size_t row = 0; number > 0 && row < table.rowCount(); ++row)
        if (number <= table.width(row))
            return number - 1;
    table.fail(Message::tr("the table has no column \"%1\"").arg(io::snippet(heading)));
}

/// Of the first columns whose cells all differ, the one with the most names that are, or are likely
/// to be, those of leaves; but only if it has more than `toBeat`.
std::optional<std::size_t> columnOfLikelyNames(const Table& table, const KnownNames& names,
                                               std::size_t toBeat) {
    constexpr std::size_t mostNames = 20'000;
    constexpr std::size_t mostColumns = 4;
    Sides<std::vector<std::string>> compared;
    NameIndex leaves;
    for (const Side side : bothSides)
        for (NameIndex::Number leaf = 0;
             leaf < std::min<std::size_t>(names.of(side).size(), mostNames); ++leaf)
            if (leaves.add(names.of(side)[leaf]) == compared.left.size())
                compared.left.emplace_back(names.of(side)[leaf]);
    const std::size_t rows = std::min(table.rowCount(), mostNames);
    std::optional<std::size_t> best;
    for (std::size_t column = 0, tried = 0; column < table.width(rows - 1) && tried < mostColumns;
         ++column) {
        NameIndex cells;
        compared.right.clear();
        for (std::size_t row = 0; row < rows && 2 * cells.size() + 20 > row; ++row)
            if (const std::string_view name = table.nameIn(row, column);
                !name.empty() && !io::parseNumber(name) && cells.add(name) == compared.right.size())
                compared.right.emplace_back(name);
        if (10 * compared.right.size() < 8 * rows)
            continue;
        ++tried;
        if (const std::size_t likely = suggestMatches(compared).size(); likely > toBeat) {
            best = column;
            toBeat = likely;
        }
    }
    return best;
}

void guessNameColumn(const Table& table, const KnownNames& names, TableLayout& layout) {
    std::size_t first = layout.startsWithRowNumbers ? 1 : 0;
    while (first + 1 < table.width(table.rowCount() - 1) &&
           table.cell(table.rowCount() - 1, first).empty())
        ++first;
    layout.nameColumn = first;
    if (names.empty())
        return;
    std::vector<KnownNames::Hits> hits = names.hitsIn(table);
    if (!columnOfNames(hits))
        hits = names.hitsIn(table, true);
    const auto repeatsNames = [](const KnownNames::Hits& each) {
        return 5 * std::max(each.rows.left, each.rows.right) > 6 * each.distinct;
    };
    // Numbered leaves match the numbers of the rows by chance.
    if (layout.startsWithRowNumbers &&
        std::any_of(hits.begin() + 1, hits.end(), [&](const auto& other) {
            return 2 * other.distinct >= hits.front().distinct && other.distinct > 0 &&
                   !repeatsNames(other);
        }))
        hits.front() = {};
    std::optional<std::size_t> column = columnOfNames(hits);
    // A column such as "closest reference" has names of leaves too, but is not about them.
    if (!column || (*column != first && repeatsNames(hits[*column])))
        if (const auto likely =
                columnOfLikelyNames(table, names, column ? hits[*column].distinct : 0))
            column = likely;
    if (!column)
        table.fail(Message::tr("no column has the names of the leaves, which are like: %1")
                       .arg(names.examples(Side::Left)));
    layout.nameColumn = *column;
    layout.isNameColumnDoubtful =
        (*column > 0 && (*column != first || layout.startsWithRowNumbers)) ||
        std::ranges::count_if(
            hits, [&](const auto& each) { return 2 * each.distinct > hits[*column].distinct; }) > 1;
}

} // namespace

TableLayout layoutOf(const Table& table, const KnownNames& names, const TableChoices& choices) {
    TableLayout layout;
    std::optional<std::size_t> header = 0;
    if (!table.isFromItol) {
        layout.startsWithRowNumbers = choices.hasHeader != false && startsWithRowNumbers(table);
        if (choices.namesColumn.empty())
            guessNameColumn(table, names, layout);
        else
            layout.nameColumn = statedColumn(table, choices.namesColumn);
        header = choices.hasHeader == false
                     ? std::nullopt
                     : headerRow(table, layout.nameColumn, names, choices.hasHeader.has_value());
    }
    if (!header)
        return layout;
    layout.firstRow = *header + 1;
    if ((table.width(*header) == 1 ||
         io::headingOf(table.cell(*header, layout.nameColumn)) == io::Heading::None) &&
        lacksCorner(table, *header))
        layout.headings.emplace_back();
    for (std::size_t column = 0; column < table.width(*header); ++column)
        layout.headings.emplace_back(table.cell(*header, column));
    // Directives and comments of QIIME follow the header.
    for (; layout.firstRow < table.rowCount() && table.cell(layout.firstRow, 0).starts_with('#') &&
           !names.has(table.nameIn(layout.firstRow, layout.nameColumn)) &&
           (table.cell(layout.firstRow, 0).starts_with("#q2:") ||
            table.filledCells(layout.firstRow) == 1);
         ++layout.firstRow)
        if (table.cell(layout.firstRow, 0) == "#q2:types")
            layout.typesRow = layout.firstRow;
    return layout;
}

} // namespace regraft
