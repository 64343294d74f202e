#pragma once

#include "engine/base/sides.h"
#include "engine/tree/tree.h"

namespace regraft::untangling {

/// One tree between a shared clade and the largest shared clades within it, its ends. The ends
/// come first, numbered alike in both trees; each inner node follows its children.
struct RegionTree {
    NodeId endCount = 0;
    std::vector<NodeId> source;     ///< The node in the outline, and so the order of the input.
    std::vector<NodeId> taxa;       ///< How many lie below each node.
    std::vector<NodeId> ends;       ///< Likewise.
    std::vector<NodeId> firstChild; ///< Into `order`, for each inner node and one more.
    std::vector<NodeId> order;      ///< All lists of children, top to bottom. Only this changes.

    NodeId size() const { return static_cast<NodeId>(source.size()); }
    NodeId root() const { return size() - 1; }
    bool isBinary() const { return size() == 2 * endCount - 1; }
    std::span<NodeId> children(NodeId node) {
        return {order.data() + firstChild[node - endCount],
                order.data() + firstChild[node - endCount + 1]};
    }
    std::span<const NodeId> children(NodeId node) const {
        return {order.data() + firstChild[node - endCount],
                order.data() + firstChild[node - endCount + 1]};
    }
};

/// No connector leaves a shared clade, so the order in one region has no bearing on another.
using Region = Sides<RegionTree>;

inline bool isBinary(const Region& region) {
    return region.left.isBinary() && region.right.isBinary();
}

/// For each node, the sum of `amount` over the ends that are drawn above it.
std::vector<NodeId> amountsAbove(const RegionTree& tree, const std::vector<NodeId>& amount);

/// For each node, the position of its first end.
inline std::vector<NodeId> positionsOf(const RegionTree& tree) {
    return amountsAbove(tree, tree.ends);
}

/// The crossings between taxa of different ends.
std::uint64_t crossingsOf(const Region& region);

/// The summed ends of all inner nodes.
std::uint64_t pathLength(const RegionTree& tree);

/// Turns the subtree of `top` upside down.
void mirror(RegionTree& tree, NodeId top);

} // namespace regraft::untangling
