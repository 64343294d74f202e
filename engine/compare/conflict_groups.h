#pragma once

#include "engine/compare/comparison.h"

namespace regraft {

/// The connected groups of the graph that joins each left edge to the right edges that it conflicts
/// with. Each group's edges are in preorder, and the groups in that of their first left edges.
class ConflictGroups {
public:
    /// `edges` is the result of matchSplits, and `covers` that of coveringNodes from each side.
    /// Near-linear time.
    ConflictGroups(const Sides<AnchoredTree>& trees, const Sides<EdgeMatches>& edges,
                   const Sides<std::vector<NodeId>>& covers, const Progress& progress);

    std::size_t size() const { return start_.left.size() - 1; }
    std::span<const NodeId> edges(std::size_t group, Side side) const {
        return std::span(edges_[side])
            .subspan(start_[side][group], start_[side][group + 1] - start_[side][group]);
    }

private:
    Sides<std::vector<NodeId>> start_;
    Sides<std::vector<NodeId>> edges_;
};

} // namespace regraft
