#pragma once

#include "engine/compare/regions.h"
#include "engine/tree/ancestors.h"

namespace regraft {

/// One tree of a pair, indexed for work inside its regions. Nodes are those of the AnchoredTree.
/// The anchor counts as lying above node 0, not as its child.
class IndexedTree {
public:
    IndexedTree(const Tree& tree, std::span<const NodeId> partner);

    const Tree& tree() const { return tree_; }
    NodeId taxaBelow(NodeId node) const { return taxaBelow_[node]; }
    /// Whether the edge above the node is shared, and so is an end of the region above it.
    bool isEnd(NodeId node) const { return partner_[node] != noNode; }
    NodeId partner(NodeId node) const { return partner_[node]; }

    std::span<const NodeId> children(NodeId node) const {
        return std::span(children_).subspan(firstChild_[node],
                                            firstChild_[node + 1] - firstChild_[node]);
    }
    /// The place among the children of the one that is, or is above, `descendant`.
    NodeId branchToward(NodeId node, NodeId descendant) const;

    /// The nodes, in preorder, of the subtree that some ends induce: the ends, and the nodes at
    /// which the paths between them branch. Each part is such a subtree; `ends` are further ends.
    std::vector<NodeId> inducedByAll(std::span<const std::span<const NodeId>> parts,
                                     std::vector<NodeId> ends) const;

private:
    Tree tree_;
    std::span<const NodeId> partner_;
    std::vector<NodeId> taxaBelow_;
    std::vector<NodeId> firstChild_;
    std::vector<NodeId> children_;
    AncestorIndex ancestors_;
};

/// A pair cut at its shared edges.
class RegionPair {
public:
    RegionPair(const MatchedPair& pair, const Progress& progress);
    RegionPair(const RegionPair&) = delete;
    RegionPair& operator=(const RegionPair&) = delete;

    const IndexedTree& operator[](Side side) const { return trees_[side]; }
    const Regions& regions() const { return regions_; }

private:
    Sides<std::vector<NodeId>> partner_;
    Regions regions_;
    Sides<IndexedTree> trees_;
};

/// The nodes of a region that are not ends, in preorder.
inline std::span<const NodeId> innerNodes(const Region& region, Side side) {
    return region.trees[side].node.subspan(region.ends);
}

/// What lies below each node of a RegionTree, from which the work on it can be foreseen.
struct CladeSize {
    NodeId ends = 0;
    NodeId innerChildren = 0;
};
std::vector<CladeSize> cladeSizes(const Region& region, Side side);

} // namespace regraft
