#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// One tree's part of a region, numbered on its own: the ends first, then the inner nodes in
/// preorder. It hangs from end 0, the one toward the anchor.
struct RegionTree {
    /// The node of the AnchoredTree that stands for the edge above each inner node, and for the
    /// edge of each end. For end 0 that is the region's top node, or anchorLeaf if the top is 0.
    std::span<const NodeId> node;
    std::span<const NodeId> parent; ///< noNode for end 0.

    NodeId size() const { return static_cast<NodeId>(node.size()); }
};

/// A piece that is left of both trees when they are cut at partnered edges. The cut edges around
/// it are its ends, and have the same numbers in both.
struct Region {
    NodeId ends = 0;
    Sides<RegionTree> trees;

    /// The edges that were not cut.
    NodeId innerEdges(Side side) const { return trees[side].size() - ends - 1; }
};

/// The regions that have an inner edge in either tree, in the left tree's preorder. O(n).
///
/// If they are changed in this order, then when a region's turn comes its inner nodes and the
/// nodes of its ends are untouched, except that end 0 leads to the top node's current parent.
class Regions {
public:
    /// `partner` is the result of partnerEdges, in which any pairs of inner edges may have been
    /// set to noNode.
    Regions(const Sides<AnchoredTree>& trees, const Sides<std::vector<NodeId>>& partner,
            const Progress& progress = Progress::unwatched());

    std::size_t size() const { return ends_.size(); }
    /// Points into this object.
    Region operator[](std::size_t index) const;

private:
    struct Columns {
        std::vector<std::size_t> start{0}; ///< By region, and one more.
        std::vector<NodeId> node;
        std::vector<NodeId> parent;
    };
    class Cutter;

    std::vector<NodeId> ends_;
    Sides<Columns> columns_;
};

} // namespace regraft
