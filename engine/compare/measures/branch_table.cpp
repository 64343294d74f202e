#include "engine/compare/measures/branch_table.h"

#include <utility>

namespace regraft {

void BranchTable::clear() {
    rows_ = columns_ = 1;
    cells_.clear();
}

void BranchTable::count(ClaimPairs& claims) {
    lines_.assign(rows_ + columns_, {});
    std::uint64_t all = 0;
    for (const Cell& cell : cells_) {
        all += cell.taxa;
        for (Line* line : {&lines_[cell.row], &lines_[rows_ + cell.column]}) {
            line->taxa += cell.taxa;
            ++line->cells;
        }
    }
    std::uint64_t inOneLine = 0; // Ordered pairs of taxa in one row or in one column.
    for (const Cell& cell : cells_) {
        Line& row = lines_[cell.row];
        Line& column = lines_[rows_ + cell.column];
        row.crossing += cell.taxa * (column.taxa - cell.taxa);
        column.crossing += cell.taxa * (row.taxa - cell.taxa);
        inOneLine += cell.taxa * (row.taxa + column.taxa - cell.taxa);
    }
    for (const Cell& cell : cells_) {
        const Line& row = lines_[cell.row];
        const Line& column = lines_[rows_ + cell.column];
        const std::uint64_t own = cell.taxa;
        const std::uint64_t inRow = row.taxa - own;
        const std::uint64_t inColumn = column.taxa - own;
        const std::uint64_t outside = all - own - inRow - inColumn;
        // Two taxa in the cell, and two in other rows and columns that differ in both.
        const std::uint64_t apart = outside * outside + inRow * inRow + inColumn * inColumn +
                                    own * own + 2 * (row.crossing + column.crossing) - inOneLine;
        claims.equal += WideCount::product(cell.pairs, apart / 2);
        if (inRow == 0 || inColumn == 0)
            continue;
        // One in the cell, one in its row, one in its column, and one in no line of those three.
        claims.conflicting += WideCount::product(own * inRow, inColumn * outside) -
                              WideCount::product(own * inColumn, row.crossing - own * inColumn) -
                              WideCount::product(own * inRow, column.crossing - own * inRow);
    }
    // A fourth taxon that closes a rectangle was taken away twice, from each of its corners.
    const WideCount rectangles = countRectangles();
    claims.conflicting += rectangles + rectangles + rectangles + rectangles;
}

/// Links the rows and columns that can be sides of a rectangle.
void BranchTable::linkLines() {
    NodeId links = 0;
    for (Line& line : lines_) {
        line.firstLink = links;
        links += line.cells;
    }
    links_.resize(links);
    std::erase_if(cells_, [&](const Cell& cell) {
        return lines_[cell.row].cells < 2 || lines_[rows_ + cell.column].cells < 2;
    });
    for (Line& line : lines_)
        line.cells = 0;
    for (const Cell& cell : cells_) {
        Line& row = lines_[cell.row];
        Line& column = lines_[rows_ + cell.column];
        links_[row.firstLink + row.cells++] = {rows_ + cell.column, cell.taxa};
        links_[column.firstLink + column.cells++] = {cell.row, cell.taxa};
    }
}

/// The sets of four taxa at the corners of a rectangle. Each is found from its fullest side, so
/// that a cell costs no more than the emptier of its two lines (Chiba and Nishizeki).
WideCount BranchTable::countRectangles() {
    linkLines();
    const auto linksOf = [&](NodeId line) {
        return std::span(links_).subspan(lines_[line].firstLink, lines_[line].cells);
    };
    const auto rank = [&](NodeId line) { return std::uint64_t{lines_[line].cells} << 32U | line; };
    const auto forEachTwoSteps = [&](NodeId from, auto visit) {
        for (const Link& first : linksOf(from))
            if (rank(first.line) < rank(from))
                for (const Link& second : linksOf(first.line))
                    if (rank(second.line) < rank(from))
                        visit(lines_[second.line], std::uint64_t{first.taxa} * second.taxa);
    };
    WideCount rectangles;
    for (NodeId from = 0; from < lines_.size(); ++from) {
        forEachTwoSteps(from, [&](Line& opposite, std::uint64_t ways) {
            rectangles += WideCount::product(opposite.twoSteps, ways);
            opposite.twoSteps += ways;
        });
        forEachTwoSteps(from, [](Line& opposite, std::uint64_t) { opposite.twoSteps = 0; });
    }
    return rectangles;
}

} // namespace regraft
