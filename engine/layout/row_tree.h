#pragma once

#include "engine/explain/indexed_pair.h"
#include "engine/layout/outline.h"

namespace regraft {

/// A bit for each row.
using RowSet = std::uint64_t;

constexpr RowSet rowBit(std::size_t row) {
    return RowSet{1} << row;
}

/// What one drawn tree says of a few disjoint sets of taxa, its rows, which need not be clades. An
/// edge that parts a row says nothing of them.
class RowTree {
public:
    static constexpr std::size_t mostRows = 64;

    struct Clade {
        RowSet rows = 0;
        NodeId edge = noNode;
        double depth = 0; ///< From the root; NaN without lengths.
    };

    RowTree(const IndexedPair& index, Side side);

    /// `rowOf` is by taxon, with noTaxon for those in no row. O(n).
    void setRows(const std::vector<TaxonId>& rowOf, std::size_t count);

    // Nodes are those of the outline.
    const Outline& outline() const { return outline_; }
    bool holds(NodeId node, TaxonId taxon) const {
        return node <= leafOf_[taxon] && leafOf_[taxon] < outline_.end(node);
    }
    double depthOf(NodeId node) const { return depth_[node]; }
    /// The rows that have any taxon there.
    RowSet rowsBelow(NodeId node) const { return touched_[node]; }
    /// The lowest node that holds the whole row, or all rows.
    NodeId topOf(std::size_t row) const { return rows_[row].top; }
    NodeId topOfAll() const { return topOfAll_; }
    TaxonId firstTaxonOf(std::size_t row) const { return outline_.nodes[rows_[row].first].taxon; }
    double deepestOf(std::size_t row) const { return rows_[row].deepest; }

    /// The sets of two or more rows that are clades, each once.
    std::vector<RowSet> clades() const;
    /// The same in preorder, after the set of all rows. Of several edges with the same rows, a
    /// clade has `preferred`, or else the one with the highest support.
    std::vector<Clade> cladesWithEdges(NodeId preferred) const;

private:
    struct Row {
        NodeId first = noNode;
        NodeId last = 0;
        NodeId top = 0;
        double deepest = missingLength;
    };

    /// Less than 1 for the two halves of the edge with the root.
    double shareOfEdge(NodeId node) const;

    Tree tree_;
    Outline outline_;
    std::vector<NodeId> leafOf_;
    std::vector<double> depth_;
    std::vector<Row> rows_;
    std::vector<RowSet> touched_;
    std::vector<RowSet> held_; ///< By node, the rows that lie wholly below it.
    NodeId topOfAll_ = 0;
};

} // namespace regraft
