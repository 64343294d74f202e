#include "engine/transform/stt/canonical.h"

#include "engine/base/hash.h"
#include "engine/tree/names.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>
#include <utility>

namespace regraft::stt {
namespace {

/// The root outweighs all taxa, so that a plan moves it only where that saves a step.
constexpr std::uint64_t rootWeight = std::uint64_t{1} << 40U;

std::uint64_t hashOf(std::string_view name) {
    std::uint64_t hash = 0;
    for (const char c : matchingKey(name))
        hash = scrambled(hash + static_cast<unsigned char>(c));
    return hash;
}

/// Hangs the tree from the first of `ends`, and numbers inner nodes as the others reach them.
Parents renumbered(const RegionTree& tree, const std::vector<NodeId>& ends,
                   std::vector<NodeId>& origin) {
    Parents above(tree.parent.begin(), tree.parent.end());
    hangFrom(above, ends[0]);
    std::vector<NodeId> number(tree.size(), noNode);
    origin = ends;
    for (NodeId end = 0; end < ends.size(); ++end)
        number[ends[end]] = end;
    for (NodeId end = 1; end < ends.size(); ++end) {
        const auto first = static_cast<NodeId>(origin.size());
        for (NodeId node = above[ends[end]]; number[node] == noNode; node = above[node])
            origin.push_back(node);
        std::reverse(origin.begin() + first, origin.end());
        for (NodeId next = first; next < origin.size(); ++next)
            number[origin[next]] = next;
    }
    Parents parents(tree.size(), noNode);
    for (NodeId node = 1; node < tree.size(); ++node)
        parents[node] = number[above[origin[node]]];
    return parents;
}

} // namespace

NumberedRegion numberAsIs(const Region& region) {
    NumberedRegion numbered{{region.ends}, std::vector<NodeId>(region.trees.left.size())};
    std::iota(numbered.origin.begin(), numbered.origin.end(), 0);
    for (const Side side : bothSides)
        numbered.problem.trees[side].assign(region.trees[side].parent.begin(),
                                            region.trees[side].parent.end());
    return numbered;
}

CanonicalNumbering::CanonicalNumbering(const MatchedPair& pair, const Progress& progress)
    : below_(pair.trees.left.tree.size()) {
    const Tree& tree = pair.trees.left.tree;
    for (NodeId node = tree.size(); --node > 0;) {
        progress.throwIfCancelled();
        if (tree.isLeaf(node))
            below_[node] = {pair.rooted && node == anchorLeaf ? rootWeight : 1,
                            hashOf(tree.name(node))};
        below_[tree.parent(node)].count += below_[node].count;
        below_[tree.parent(node)].nameSum += below_[node].nameSum;
    }
}

CanonicalNumbering::Taxa CanonicalNumbering::beyond(const Region& region, NodeId end) const {
    const NodeId node = region.trees.left.node[end];
    if (end > 0 || node == anchorLeaf)
        return below_[node];
    return {below_[0].count - below_[node].count, below_[0].nameSum - below_[node].nameSum};
}

NumberedRegion CanonicalNumbering::number(const Region& region) const {
    std::vector<std::pair<Taxa, NodeId>> sorted;
    sorted.reserve(region.ends);
    for (NodeId end = 0; end < region.ends; ++end)
        sorted.emplace_back(beyond(region, end), end);
    std::ranges::sort(sorted, std::greater(), [](const auto& entry) {
        return std::tuple(entry.first.count, entry.first.nameSum, entry.second);
    });
    NumberedRegion numbered{{region.ends}};
    std::vector<NodeId> ends;
    for (const auto& [taxa, end] : sorted) {
        ends.push_back(end);
        // Rounded, so that more regions are the same problem.
        numbered.problem.weights.push_back(std::bit_floor(taxa.count));
    }
    for (const Side side : {Side::Right, Side::Left})
        numbered.problem.trees[side] = renumbered(region.trees[side], ends, numbered.origin);
    return numbered;
}

} // namespace regraft::stt
