#pragma once

#include "engine/layout/drawing.h"
#include "engine/layout/grouped_pair.h"
#include "engine/sets/concordance.h"

namespace regraft::app {

/// The counts of a set on the edges of the left tree, before any move.
struct DrawnCounts {
    std::shared_ptr<const Concordance> concordance;
    /// By node of the drawing, the reference's inner edge. noNode if it has none, or several since
    /// the picture lacks taxa.
    std::vector<NodeId> edgeOf;

    /// `whole` is the pair that `grouped`, unless null, is reduced from. O(n).
    static DrawnCounts of(std::shared_ptr<const Concordance> concordance, const Drawing& drawing,
                          const MatchedPair& whole, const GroupedPair* grouped);

    /// By weight, if the trees have weights. Null for a node without counts.
    const EdgeCounts* at(NodeId node) const {
        return node < edgeOf.size() && edgeOf[node] != noNode ? &concordance->shares()[edgeOf[node]]
                                                              : nullptr;
    }
};

/// For each edge of a tree, a key of its split that is the same from either side. `keyOf` gives
/// those of the leaves.
std::vector<CladeKey> splitKeys(const Tree& tree, const std::function<CladeKey(NodeId)>& keyOf);

} // namespace regraft::app
