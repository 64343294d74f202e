#pragma once

#include "engine/sets/set_reading.h"

namespace regraft {

struct Consensus {
    /// Each support is the share of the trees that have the edge, from 0 to 1, and each length the
    /// mean of those that they give it. Both follow the trees' weights.
    Tree tree;
    SetReport report;
};

/// The trees have too few taxa in common for a consensus.
struct NoConsensus : Error {
    using Error::Error;
};

/// The edges that more than half of the trees have, and at least `thresholdPercent` of them. Trees
/// with different taxa are first restricted to the same; a warning says how. Throws Error.
Consensus majorityConsensus(const TreeSet& set, const SetOptions& options, double thresholdPercent,
                            const Progress& progress = Progress::unwatched());

/// For a set that has no consensus: the tree that is nearest to the others. Of a large set, it
/// looks at an even sample. Throws Error.
struct CentralTree {
    std::size_t index = 0;
    SetReport report;
};
CentralTree mostCentralTree(const TreeSet& set, const SetOptions& options,
                            const Progress& progress = Progress::unwatched());

} // namespace regraft
