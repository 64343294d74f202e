#include "engine/layout/untangle/region.h"

#include "engine/layout/untangle/crossing_counter.h"

#include <algorithm>
#include <numeric>

namespace regraft::untangling {

std::vector<NodeId> amountsAbove(const RegionTree& tree, const std::vector<NodeId>& amount) {
    std::vector<NodeId> above(tree.size());
    for (NodeId node = tree.size(); node-- > tree.endCount;) {
        NodeId next = above[node];
        for (const NodeId child : tree.children(node)) {
            above[child] = next;
            next += amount[child];
        }
    }
    return above;
}

std::uint64_t crossingsOf(const Region& region) {
    const NodeId count = region.left.endCount;
    const std::vector<NodeId> left = positionsOf(region.left);
    const std::vector<NodeId> right = positionsOf(region.right);
    std::vector<std::pair<NodeId, NodeId>> connectors(count);
    for (NodeId end = 0; end < count; ++end)
        connectors[count - 1 - left[end]] = {right[end], region.left.taxa[end]};
    CrossingCounter counter(count);
    for (const auto& [position, taxa] : connectors)
        counter.add(position, taxa);
    return counter.crossings();
}

std::uint64_t pathLength(const RegionTree& tree) {
    return std::accumulate(tree.ends.begin() + tree.endCount, tree.ends.end(), std::uint64_t{0});
}

void mirror(RegionTree& tree, NodeId top) {
    for (std::vector<NodeId> pending{top}; !pending.empty();) {
        const NodeId node = pending.back();
        pending.pop_back();
        if (node < tree.endCount)
            continue;
        const std::span<NodeId> children = tree.children(node);
        std::ranges::reverse(children);
        pending.insert(pending.end(), children.begin(), children.end());
    }
}

} // namespace regraft::untangling
