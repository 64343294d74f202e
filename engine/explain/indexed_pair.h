#pragma once

#include "engine/compare/comparison.h"
#include "engine/tree/ancestors.h"

namespace regraft {

/// The taxa below an edge of one tree of a pair.
struct Branch {
    Side side = Side::Left;
    NodeId edge = noNode;

    bool operator==(const Branch&) const = default;
};

/// The taxa of some disjoint branches, or all other taxa.
struct TaxonSet {
    std::vector<Branch> branches;
    bool complement = false;
};

/// A pair with the roots that it is drawn from, and what it takes to speak of sets of its taxa.
struct IndexedPair {
    IndexedPair(std::shared_ptr<const MatchedPair> matched, Sides<RootPlace> drawnRoots,
                const Progress& progress);

    std::shared_ptr<const MatchedPair> pair;
    Sides<RootPlace> roots;
    Sides<EdgeMatches> edges;            ///< By the splits alone, with repeated names as paired.
    Sides<std::vector<NodeId>> covers;   ///< As coveringNodes gives them.
    Sides<std::vector<NodeId>> before;   ///< As leavesBefore gives them.
    Sides<std::vector<TaxonId>> inOrder; ///< The taxa of the leaves.
    Sides<std::optional<AncestorIndex>> ancestors;

    const Tree& tree(Side side) const { return pair->trees[side].tree; }
    std::span<const TaxonId> taxaOf(Branch branch) const {
        const NodeId first = before[branch.side][branch.edge];
        return std::span(inOrder[branch.side])
            .subspan(first, before[branch.side][tree(branch.side).subtreeEnd(branch.edge)] - first);
    }
    /// The root of a rooted pair does not count.
    TaxonId sizeOf(const TaxonSet& set) const;
    /// The left tree's edge, if both trees have it.
    Branch preferringLeft(Branch branch) const;
    /// The lowest node on `side` that has all the set's branches below it.
    NodeId coverOf(const TaxonSet& set, Side side) const;
    /// The edge that parts exactly the set from the other taxa, if either tree has one.
    std::optional<Branch> edgeOf(const TaxonSet& set) const;
    /// The set's taxa, as stretches of `inOrder`. `scratch` holds those that are none.
    std::vector<std::span<const TaxonId>> stretchesOf(const TaxonSet& set,
                                                      std::vector<TaxonId>& scratch) const;
};

} // namespace regraft
