#pragma once

#include "engine/transform/plan.h"

#include <utility>

namespace regraft::stt {

/// A region's tree as the parent of each node: the ends come first, end 0 is the root and has
/// noNode, and every inner node comes after its parent.
using Parents = std::vector<NodeId>;

/// Turns over the edges between `top` and the root.
inline void hangFrom(Parents& parents, NodeId top) {
    for (NodeId node = top, above = noNode; node != noNode;)
        above = std::exchange(node, std::exchange(parents[node], above));
}

/// Two trees on the same ends, the left of which is to become the right.
struct Problem {
    NodeId ends = 0;
    Sides<Parents> trees;
    std::vector<std::uint64_t> weights; ///< By end, about how many taxa it stands for.

    NodeId size(Side side) const { return static_cast<NodeId>(trees[side].size()); }
    NodeId innerEdges(Side side) const { return size(side) - ends - 1; }
    bool operator==(const Problem&) const = default;
};

/// Transfers on the ids of a problem's left tree. New nodes take the following ids in turn.
using Steps = std::vector<Transfer>;

/// The paper's method: contracts the left tree to a star, and expands that to the right tree.
Steps contractAndExpand(const Problem& problem);

} // namespace regraft::stt
