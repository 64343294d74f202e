#pragma once

#include "engine/compare/comparison.h"
#include "engine/compare/regions.h"

namespace regraft::nni {

/// An interchange told by edges: `a` and `b`, which meet `edge` at its two ends, change places.
/// Edges keep their numbers wherever they go, so swaps in different regions are independent, and
/// the same swap undoes itself.
struct Swap {
    NodeId edge = noNode;
    NodeId a = noNode;
    NodeId b = noNode;
};
using Swaps = std::vector<Swap>;

/// One tree's part of a problem, by edge: the ends first, then the inner edges in preorder. It
/// hangs from end 0, and an edge also stands for the node below it.
struct ProblemTree {
    std::vector<NodeId> parent; ///< noNode for end 0.
    std::vector<double> cost;   ///< Of an interchange across the edge; 0 for an end.
};

/// A region whose two trees have the same ends, the same degrees and the same inner costs.
struct Problem {
    NodeId ends = 0;
    Sides<ProblemTree> trees;
    std::vector<NodeId> edgeInPair; ///< For each left edge, its node in the pair's left tree.

    NodeId size() const { return static_cast<NodeId>(edgeInPair.size()); }
    NodeId innerEdges() const { return size() - ends; }
    Swap inPair(const Swap& swap) const {
        return {edgeInPair[swap.edge], edgeInPair[swap.a], edgeInPair[swap.b]};
    }
    double costOf(const Swaps& swaps) const;
    bool hasEqualCosts() const;
    bool isBinary() const { return innerEdges() + 3 == ends; }
};

/// `lengths` is by node of each AnchoredTree; where it is empty, every interchange costs 1.
Problem problemOf(const Region& region, const Sides<std::vector<double>>& lengths);

/// Matches the edges as interchanges need it: by degrees, by `lengths` unless they are empty, and
/// with the copies of a name as distinct taxa. Every sequence has to use each non-shared edge.
Sides<EdgeMatches> matchForInterchanges(const MatchedPair& pair,
                                        const Sides<std::vector<double>>& lengths,
                                        const Progress& progress);

/// The regions between the shared edges.
Regions regionsOf(const MatchedPair& pair, Sides<EdgeMatches> edges, const Progress& progress);

/// What still differs once the left tree of the problem has become `leftParent`.
std::vector<Problem> problemsLeft(const Problem& problem, const std::vector<NodeId>& leftParent,
                                  const Progress& progress);

/// The number of ends below each edge.
std::vector<NodeId> endCounts(const Problem& problem, Side side);

} // namespace regraft::nni
