#include "engine/compare/measures/region_pair.h"

#include "engine/compare/splits.h"

#include <algorithm>
#include <utility>

namespace regraft {

IndexedTree::IndexedTree(const Tree& tree, std::span<const NodeId> partner)
    : tree_(tree), partner_(partner), taxaBelow_(leafCounts(tree)), ancestors_(tree) {
    --taxaBelow_[0];
    firstChild_.reserve(tree.size() + 1);
    children_.reserve(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node) {
        firstChild_.push_back(static_cast<NodeId>(children_.size()));
        for (const NodeId child : tree.children(node))
            if (child != anchorLeaf)
                children_.push_back(child);
    }
    firstChild_.push_back(static_cast<NodeId>(children_.size()));
}

NodeId IndexedTree::branchToward(NodeId node, NodeId descendant) const {
    const std::span<const NodeId> branches = children(node);
    return static_cast<NodeId>(std::ranges::upper_bound(branches, descendant) - branches.begin()) -
           1;
}

std::vector<NodeId> IndexedTree::inducedByAll(std::span<const std::span<const NodeId>> parts,
                                              std::vector<NodeId> ends) const {
    std::span<const NodeId> largest;
    std::vector<NodeId> added = std::move(ends);
    for (std::span<const NodeId> part : parts) {
        if (part.size() > largest.size())
            std::swap(part, largest);
        added.insert(added.end(), part.begin(), part.end());
    }
    std::ranges::sort(added);
    // Every branching node is the common ancestor of two neighbours in preorder, and the largest
    // part already has those of its own.
    const std::size_t given = added.size();
    auto next = largest.begin();
    for (std::size_t i = 0; i < given; ++i) {
        const NodeId node = added[i];
        const auto previous = std::exchange(next, std::lower_bound(next, largest.end(), node));
        if (next != previous || i > 0)
            added.push_back(
                ancestors_.commonAncestor(next != previous ? next[-1] : added[i - 1], node));
        if (next != largest.end() && (i + 1 == given || *next < added[i + 1]))
            added.push_back(ancestors_.commonAncestor(node, *next));
    }
    std::ranges::sort(added);
    added.erase(std::unique(added.begin(), added.end()), added.end());
    std::vector<NodeId> nodes(largest.size() + added.size());
    nodes.erase(std::ranges::set_union(largest, added, nodes.begin()).out, nodes.end());
    return nodes;
}

RegionPair::RegionPair(const MatchedPair& pair, const Progress& progress)
    : partner_(partnerEdges(pair.trees.left, pair.trees.right)),
      regions_(pair.trees, partner_, progress), trees_{{pair.trees.left.tree, partner_.left},
                                                       {pair.trees.right.tree, partner_.right}} {}

std::vector<CladeSize> cladeSizes(const Region& region, Side side) {
    const RegionTree& tree = region.trees[side];
    std::vector<CladeSize> sizes(tree.size());
    for (NodeId end = 1; end < region.ends; ++end)
        sizes[tree.parent[end]].ends += sizes[end].ends = 1;
    for (NodeId node = tree.size() - 1; node > region.ends; --node) {
        sizes[tree.parent[node]].ends += sizes[node].ends;
        ++sizes[tree.parent[node]].innerChildren;
    }
    return sizes;
}

} // namespace regraft
