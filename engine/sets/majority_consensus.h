#pragma once

#include "engine/sets/set_reading.h"

namespace regraft {

struct Consensus {
    /// Without lengths. Each support is the share of the trees that have the edge, from 0 to 1.
    Tree tree;
    SetReport report;
};

/// The edges that more than half of the trees have, and at least `thresholdPercent` of them. Trees
/// with different taxa are first restricted to the same; a warning says how. Throws Error.
Consensus majorityConsensus(const TreeSet& set, const SetOptions& options, double thresholdPercent,
                            const Progress& progress = Progress::unwatched());

} // namespace regraft
