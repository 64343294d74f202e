#include "engine/transform/stt/small_tree.h"

#include <algorithm>

namespace regraft::stt {

void SmallTree::assign(const SmallProblem& problem, std::span<const Mask> splits) {
    // By its lowest end, the largest subtree made so far. Subsets are lower numbers, so come first.
    std::array<Subtree, mostSmallEnds> made;
    std::uint64_t totalWeight = 0;
    for (std::size_t end = 0; end < problem.weights.size(); ++end) {
        made[end] = {bitAt(end), problem.weights[end], outer, outer};
        totalWeight += problem.weights[end];
    }
    nodes_ = splits.size() + 1;
    std::uint8_t count = 0;
    for (std::uint8_t node = 0; node < static_cast<std::uint8_t>(nodes_); ++node) {
        const bool isTop = node == splits.size();
        const Mask ends = isTop ? problem.allEnds() ^ 1U : splits[node];
        start_[node] = count;
        std::uint64_t weight = 0;
        for (Mask rest = ends; rest != 0;) {
            const Subtree& subtree = subtrees_[count++] = made[std::countr_zero(rest)];
            rest ^= subtree.ends;
            weight += subtree.weight;
            if (subtree.edge != outer)
                parent_[subtree.node] = subtrees_[start_[subtree.node + 1] - 1].node = node;
        }
        made[std::countr_zero(ends)] = {ends, weight, node, node};
        subtrees_[count++] = {problem.allEnds() ^ ends, totalWeight - weight, isTop ? outer : node,
                              outer};
    }
    start_[nodes_] = count;
}

SmallTree::Groups SmallTree::groups(Mask wrong) const {
    Groups groups;
    for (std::size_t node = 0; node < nodes_; ++node)
        groups.widest[node] = degree(node);
    Mask hasWrongChild = 0;
    for (Mask rest = wrong; rest != 0; rest &= rest - 1) {
        const int node = std::countr_zero(rest);
        std::uint8_t& above = groups.widest[parent_[node]];
        groups.detour += std::min(above, groups.widest[node]) - 3;
        above = std::max(above, groups.widest[node]);
        hasWrongChild |= bitAt(parent_[node]);
    }
    for (std::size_t node = nodes_; node-- > 0;) {
        if ((wrong & bitAt(node)) != 0)
            groups.widest[node] = groups.widest[parent_[node]];
        else if ((hasWrongChild & bitAt(node)) != 0 && groups.widest[node] == 3)
            ++groups.binary;
    }
    return groups;
}

} // namespace regraft::stt
