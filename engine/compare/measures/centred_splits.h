#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// One tree of a pair, rooted at its centre so that the clade of each edge is its smaller side.
/// The clades of two compatible splits are then nested or apart.
struct CentredSplits {
    Tree tree;
    std::vector<NodeId> taxaBelow;
    std::vector<bool> isShared; ///< By node. Leaves and the root are.
    /// By node: the lowest node of the other tree that has all its taxa below it.
    std::vector<NodeId> cover;
    /// One node for each split that the other tree lacks, the largest clade first.
    std::vector<NodeId> unshared;
    std::vector<NodeId> numberOf; ///< By node: its place in `unshared`, or noNode.

    NodeId count() const { return static_cast<NodeId>(unshared.size()); }
    NodeId sizeOf(NodeId split) const { return taxaBelow[unshared[split]]; }
};

Sides<CentredSplits> centredSplits(const MatchedPair& pair, const Progress& progress);

/// A split of the other tree that contradicts a given one.
struct Crossing {
    NodeId split;
    NodeId common; ///< The taxa that both clades have.
};

/// Finds what contradicts the splits of one tree. That lies in the same region of the other.
class CrossingFinder {
public:
    CrossingFinder(const CentredSplits& own, const CentredSplits& other);

    /// For each split, no fewer than its crossings, and no fewer than the steps to find them.
    struct Bound {
        double crossings = 0;
        double steps = 0;
    };
    std::vector<Bound> bounds() const;
    std::vector<Crossing> crossingsOf(NodeId split);

private:
    const CentredSplits& own_;
    const CentredSplits& other_;
    std::vector<NodeId> common_; ///< By node of the other tree; 0 between calls.
};

} // namespace regraft
