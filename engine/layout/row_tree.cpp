#include "engine/layout/row_tree.h"

#include <algorithm>
#include <bit>

namespace regraft {

RowTree::RowTree(const IndexedPair& index, Side side)
    : tree_(index.tree(side)),
      outline_(outlineOf(index.pair->trees[side], index.roots[side], index.pair->rooted)),
      leafOf_(index.pair->taxonCount()), depth_(outline_.size()) {
    for (NodeId node = 1; node < outline_.size(); ++node) {
        const Outline::Node& here = outline_.nodes[node];
        depth_[node] = depth_[here.parent] + tree_.length(here.edge) * shareOfEdge(node);
        if (here.taxon != noTaxon)
            leafOf_[here.taxon] = node;
    }
}

double RowTree::shareOfEdge(NodeId node) const {
    const Outline::Node& here = outline_.nodes[node];
    return here.parent != 0 ? 1
           : here.turned()  ? 1 - outline_.root.fraction
                            : outline_.root.fraction;
}

void RowTree::setRows(const std::vector<TaxonId>& rowOf, std::size_t count) {
    rows_.assign(count, {});
    touched_.assign(outline_.size(), 0);
    held_.assign(outline_.size(), 0);
    topOfAll_ = 0;
    const RowSet all = ~RowSet{0} >> (mostRows - count);
    for (NodeId node = outline_.size(); node-- > 1;) {
        const Outline::Node& here = outline_.nodes[node];
        if (here.taxon != noTaxon && rowOf[here.taxon] != noTaxon) {
            Row& row = rows_[rowOf[here.taxon]];
            row = {node, std::max(row.last, node), 0, std::fmax(row.deepest, depth_[node])};
            touched_[node] = rowBit(rowOf[here.taxon]);
        }
        touched_[here.parent] |= touched_[node];
    }
    for (std::size_t at = 0; at < count; ++at) {
        Row& row = rows_[at];
        for (row.top = row.first; outline_.end(row.top) <= row.last;)
            row.top = outline_.nodes[row.top].parent;
        held_[row.top] |= rowBit(at);
    }
    for (NodeId node = outline_.size(); node-- > 1;) {
        held_[outline_.nodes[node].parent] |= held_[node];
        if (held_[node] == all)
            topOfAll_ = std::max(topOfAll_, node);
    }
}

std::vector<RowSet> RowTree::clades() const {
    std::vector<RowSet> sets;
    for (const Clade& clade : cladesWithEdges(noNode))
        sets.push_back(clade.rows);
    return sets;
}

std::vector<RowTree::Clade> RowTree::cladesWithEdges(NodeId preferred) const {
    const auto merit = [&](NodeId edge) {
        const std::span<const double> supports = tree_.supports(edge);
        return std::pair(edge == preferred,
                         supports.empty() ? -1 : std::fmax(supports.front(), -1));
    };
    std::vector<Clade> clades{{held_[0], noNode, depth_[topOfAll_]}};
    for (NodeId node = topOfAll_ + 1; node < outline_.end(topOfAll_); ++node) {
        if (touched_[node] != held_[node] || std::popcount(held_[node]) < 2 ||
            shareOfEdge(node) == 0)
            continue;
        const NodeId edge = outline_.nodes[node].edge;
        if (clades.back().rows != held_[node])
            clades.push_back({held_[node], edge});
        else if (merit(edge) > merit(clades.back().edge))
            clades.back().edge = edge;
        clades.back().depth = depth_[node];
    }
    return clades;
}

} // namespace regraft
