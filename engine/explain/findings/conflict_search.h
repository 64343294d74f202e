#pragma once

#include "engine/explain/findings/conflict.h"

namespace regraft::findings {

/// The steps that the search may take for all the tangles of a pair together. A huge pair gets
/// fewer, since everything else about it takes long too.
double workForAllTangles(TaxonId taxa);

struct FoundConflicts {
    std::vector<Conflict> ranked;
    bool isComplete = true; ///< False if the tangle was too large to look at every pair of edges.
};

/// Reports a pair of edges in conflict, cuts its mover off as a piece of its own, and repeats until
/// no piece has a conflict or `mostWork` is spent. The manual's page on findings has the method.
FoundConflicts conflictsIn(const Tangle& tangle, double mostWork, const Progress& progress);

} // namespace regraft::findings
