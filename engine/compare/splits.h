#pragma once

#include "engine/compare/comparison.h"

namespace regraft {

/// For each edge of each tree, the edge of the other with the same split of the taxa, or noNode.
/// Day's interval test, O(n).
Sides<std::vector<NodeId>> partnerEdges(const AnchoredTree& left, const AnchoredTree& right);

/// The partners, and each edge marked Shared, Conflicting or Resolving. O(n).
Sides<EdgeMatches> matchSplits(const AnchoredTree& left, const AnchoredTree& right,
                               const Progress& progress = Progress::unwatched());

/// The same, for partners that are known.
Sides<EdgeMatches> classifySplits(const AnchoredTree& left, const AnchoredTree& right,
                                  Sides<std::vector<NodeId>> partner);

/// For each node of `from`, the lowest node of `into` that has all its taxa below it. O(n).
std::vector<NodeId> coveringNodes(const AnchoredTree& from, const AnchoredTree& into);

} // namespace regraft
