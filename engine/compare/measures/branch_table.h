#pragma once

#include "engine/compare/measures/wide_count.h"
#include "engine/tree/tree.h"

namespace regraft {

constexpr std::uint64_t pairsAmong(std::uint64_t count) {
    return count * (count - 1) / 2;
}

/// A node claims the quartet ab|cd if a and b are in one of its branches, and c and d in two
/// others. So a tree claims each quartet that it resolves twice: as ab|cd and as cd|ab.
struct ClaimPairs {
    WideCount equal;       ///< The same claim in both trees: two for a quartet on which they agree.
    WideCount conflicting; ///< Four for a quartet that they resolve differently.
};

/// The taxa that the branches of a node (rows) have in common with those of a node of the other
/// tree (columns). Only cells that are not empty are held.
class BranchTable {
public:
    /// Leaves row 0 and column 0, with no cells.
    void clear();
    NodeId addRow() { return rows_++; }
    NodeId addColumn() { return columns_++; }
    /// Branches that each have a single cell, in the same column or row, may be given as one.
    /// `pairs` then counts only the pairs of taxa within one of them.
    void addCell(NodeId row, NodeId column, NodeId taxa, std::uint64_t pairs) {
        if (taxa > 0)
            cells_.push_back({row, column, taxa, pairs});
    }
    void addCell(NodeId row, NodeId column, NodeId taxa) {
        addCell(row, column, taxa, pairsAmong(taxa));
    }

    /// Adds the pairs of claims of the two nodes.
    void count(ClaimPairs& claims);

private:
    struct Cell {
        NodeId row;
        NodeId column;
        NodeId taxa;
        std::uint64_t pairs;
    };
    /// A row or a column.
    struct Line {
        std::uint64_t taxa = 0;
        std::uint64_t crossing = 0; ///< Over its cells: taxa, times the rest of the crossing line.
        std::uint64_t twoSteps = 0;
        NodeId cells = 0;
        NodeId firstLink = 0;
    };
    struct Link {
        NodeId line;
        NodeId taxa;
    };

    void linkLines();
    WideCount countRectangles();

    NodeId rows_ = 0;
    NodeId columns_ = 0;
    std::vector<Cell> cells_;
    std::vector<Line> lines_; ///< The rows, then the columns.
    std::vector<Link> links_;
};

} // namespace regraft
