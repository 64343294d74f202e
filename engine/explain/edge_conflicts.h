#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// How the other tree treats the taxa on one side of an edge.
struct EdgeConflicts {
    /// The edge of the other tree that comes closest, and whether its outer side is the match.
    NodeId closest = noNode;
    bool closestTurned = false;
    /// The fewest taxa whose removal makes the two edges the same. Empty for a shared edge.
    std::vector<TaxonId> responsible;
    /// By node of the other tree, the edges that cannot be in one tree with this one.
    std::vector<bool> conflicts;
    NodeId conflictCount = 0;
};

/// `members` marks the taxa. Where other taxa serve as well, those of the `outgroup` are not held
/// responsible. O(n).
EdgeConflicts findConflicts(const std::vector<bool>& members, const AnchoredTree& other,
                            const std::vector<bool>& outgroup = {});

} // namespace regraft
