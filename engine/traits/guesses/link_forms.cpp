#include "engine/traits/guesses/link_forms.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/traits/guesses/unknown_values.h"

namespace regraft {
namespace {

bool isLeafIn(const KnownNames& names, Side side, std::string_view name, bool anyPunctuation) {
    return names.has(side, name) || (anyPunctuation && !names.leafLike(side, name).empty());
}

/// A set that is studied without a tree has no names of species to look for.
bool lacksSpecies(const KnownNames& names) {
    return names.isOpenEnded.left && names.of(Side::Left).size() == 0;
}

void addParts(std::string_view text, std::string_view marks, std::vector<std::string>& parts) {
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(io::firstOf(text, marks, at), text.size());
        if (const std::string_view part = io::trimmed(text.substr(at, end - at)); !part.empty())
            parts.emplace_back(part);
        at = end + 1;
    }
}

std::optional<LinkForm> asColumns(const Table& table, const KnownNames& names,
                                  bool anyPunctuation) {
    std::vector<KnownNames::Hits> hits = names.hitsIn(table, anyPunctuation);
    if (const std::optional<std::size_t> genes = columnOfNames(hits);
        genes && lacksSpecies(names) && hits.size() > 1)
        return LinkForm{.columns = {*genes == 0 ? 1U : 0U, *genes}};
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < hits.size(); ++column)
        if (hits[column].distinct > 0)
            columns.push_back(column);
    std::optional<LinkForm> best;
    std::size_t most = 0;
    for (const std::size_t left : columns) {
        for (const std::size_t right : columns) {
            const auto [fewer, more] = std::minmax(hits[left].rows.left, hits[right].rows.right);
            if (left != right && fewer * more > most) {
                best = {.columns = {left, right},
                        .isEven = 4 * fewer >= more || names.isOpenEnded.right};
                most = fewer * more;
            }
        }
    }
    for (const std::size_t column : columns)
        if (best && !best->unusedColumn && column != best->columns.left &&
            column != best->columns.right)
            best->unusedColumn = column;
    return best;
}

std::optional<LinkForm> asMatrix(const Table& table, const KnownNames& names, bool anyPunctuation) {
    constexpr std::size_t mostTitleRows = 10;
    constexpr std::size_t sampleRows = 200;
    constexpr std::size_t mostTextColumns = 4;
    for (std::size_t header = 0; header + 1 < std::min(table.rowCount(), mostTitleRows); ++header) {
        const std::size_t below = header + 1;
        const std::size_t shift = missingCorner(table, header);
        // The rows are named in a column of text, or else in the first.
        std::vector<std::size_t> candidates;
        for (std::size_t column = 1; column < table.width(below); ++column)
            if (!presenceIn(table.cell(below, column)))
                candidates.push_back(column);
        candidates.push_back(0);
        if (candidates.size() > mostTextColumns || candidates.size() + 2 > table.width(below))
            continue;
        for (const Side leading : bothSides) {
            std::size_t heads = 0;
            for (std::size_t column = 0; column < table.width(header); ++column)
                if (presenceIn(table.cell(below, column + shift)) &&
                    isLeafIn(names, opposite(leading), table.nameIn(header, column),
                             anyPunctuation))
                    ++heads;
            for (const std::size_t column : candidates)
                for (std::size_t row = below;
                     heads >= 2 && row < std::min(table.rowCount(), sampleRows); ++row)
                    if (isLeafIn(names, leading, table.nameIn(row, column), anyPunctuation))
                        return LinkForm{.kind = LinkForm::Matrix,
                                        .columns = {column, 0},
                                        .leading = leading,
                                        .headerRow = header};
        }
    }
    return {};
}

std::optional<LinkForm> asLists(const Table& table, const KnownNames& names, bool anyPunctuation) {
    constexpr std::size_t sampleRows = 500;
    std::size_t rows = 0;
    std::size_t lists = 0;
    Sides<std::size_t> links;
    for (std::size_t row = 0; row < table.rowCount(); row += table.rowCount() / sampleRows + 1) {
        ++rows;
        for (const Side leading : bothSides) {
            const std::vector<std::string> list = listInRow(table, row, leading, names);
            lists += leading == Side::Left && !list.empty() ? 1 : 0;
            const auto fits = [&](Side side, const std::string& name) {
                return (side == Side::Left && lacksSpecies(names)) ||
                       isLeafIn(names, side, name, anyPunctuation);
            };
            for (std::size_t at = 1; at < list.size() && fits(leading, list.front()); ++at)
                links[leading] += fits(opposite(leading), list[at]) ? 1 : 0;
        }
    }
    if (2 * lists <= rows || links.left + links.right == 0)
        return {};
    return LinkForm{.kind = LinkForm::Lists,
                    .leading = links.left >= links.right ? Side::Left : Side::Right};
}

} // namespace

std::optional<LinkForm> linkFormOf(const Table& table, const KnownNames& names) {
    for (const bool anyPunctuation : {false, true})
        for (const auto form : {asMatrix, asLists, asColumns})
            if (const std::optional<LinkForm> found = form(table, names, anyPunctuation))
                return found;
    return {};
}

std::vector<std::string> listInRow(const Table& table, std::size_t row, Side leading,
                                   const KnownNames& names) {
    // The reader of tables has parted the line at whatever it took for a separator.
    std::string line;
    for (std::size_t column = 0; column < table.width(row); ++column)
        line.append(table.cell(row, column)) += table.separator == 0 ? '\t' : table.separator;
    line.pop_back();
    std::vector<std::string> list;
    if (names.has(table.nameIn(row, 0)) && io::contains(table.cell(row, 0), ":"))
        return list;
    // A name may have colons of its own.
    const std::string_view text = line;
    std::size_t colon =
        text.substr(0, table.separator == ' ' ? text.size() : table.cell(row, 0).size()).find(':');
    constexpr std::size_t longestName = 1024;
    for (std::size_t at = colon; at < longestName; at = text.find(':', at + 1))
        if (names.has(leading, io::trimmed(text.substr(0, at))))
            colon = at;
    if (colon != io::notFound) {
        list.emplace_back(io::trimmed(text.substr(0, colon)));
        addParts(text.substr(colon + 1), ",;\t", list);
        return list;
    }
    addParts(text, " \t", list);
    if (list.size() < 3 || io::parseCount(list[1]) != list.size() - 2)
        return {};
    list.erase(list.begin() + 1);
    return list;
}

std::size_t missingCorner(const Table& table, std::size_t headerRow) {
    return table.separator != 0 && table.width(headerRow) + 1 == table.width(headerRow + 1) ? 1 : 0;
}

std::optional<bool> presenceIn(std::string_view cell) {
    if (const std::optional<double> number = io::parseNumber(cell))
        return *number >= 0 ? std::optional(*number > 0) : std::nullopt;
    const std::string word = ' ' + io::lowered(cell) + ' ';
    if (io::contains(" x + y yes t true ", word))
        return true;
    return meansUnknownOrNone(cell) || io::contains(" n no f false ", word) ? std::optional(false)
                                                                            : std::nullopt;
}

} // namespace regraft
