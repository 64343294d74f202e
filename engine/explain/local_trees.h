#pragma once

#include "engine/explain/indexed_pair.h"

namespace regraft {

/// One disagreement by itself: the groups of taxa that none of its edges parts, and the two trees
/// that its edges make of them.
class LocalTrees {
public:
    /// `edges` are those of a conflict group.
    LocalTrees(const IndexedPair& index, Sides<std::span<const NodeId>> edges);

    /// Group 0 is all that lies outside, with the anchor.
    const std::vector<TaxonId>& sizes() const { return sizes_; }
    TaxonSet taxaOf(const std::vector<TaxonId>& groups) const;

    Sides<std::span<const NodeId>> edges() const { return edges_; }
    /// The lowest of the edges above the group in each tree, or 0.
    Sides<NodeId> edgesAbove(TaxonId group) const {
        return group == 0 ? Sides<NodeId>() : members_[start_[group]].above;
    }
    /// The group of the taxa below an edge that parts no group, such as a leaf's.
    TaxonId groupHolding(Side side, NodeId edge) const;

    /// Each group is a taxon and a leaf, named by its number.
    AnchoredTree tree(Side side) const;
    /// The same for some groups, numbered as they are given, and without the edges that `keepsEdge`
    /// refuses. A node may then have a single child.
    AnchoredTree treeOf(Side side, std::span<const TaxonId> groups,
                        const std::function<bool(NodeId)>& keepsEdge = {}) const;
    /// By node of `tree`, the pair's edge that it stands for; noNode for the top and the leaves.
    std::vector<NodeId> edgesByNode(Side side, const AnchoredTree& local) const;
    /// Where the drawn root lies in that tree.
    RootPlace rootIn(Side side, const AnchoredTree& local) const;
    /// The group that holds the left tree's drawn root or hangs on it, if there is one.
    std::optional<TaxonId> groupAtRoot() const;
    /// That group, if the root lies within it or on its edge: it is told as the other taxa.
    std::optional<TaxonId> restGroup() const;

private:
    struct Member {
        Sides<NodeId> above; ///< The lowest of the edges above it in each tree, or 0.
        Branch branch;
    };

    std::vector<NodeId> branchesUnder(Side side) const;
    /// The edge over the one of `branches` that holds the taxon, or 0.
    NodeId edgeAbove(Side side, TaxonId taxon) const;

    const IndexedPair& index_;
    Sides<std::span<const NodeId>> edges_;
    Sides<std::vector<NodeId>> branches_; ///< The children of the edges that are none of them.
    std::vector<Member> members_;         ///< By group.
    std::vector<std::size_t> start_;      ///< Of each group's members, and one more.
    std::vector<TaxonId> sizes_;
};

} // namespace regraft
