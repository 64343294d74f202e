#pragma once

#include "engine/layout/outline.h"

namespace regraft {

/// The pairs of connectors that cross. O(n log n).
std::uint64_t countCrossings(const Outline& outline, const Ranks& otherRanks);

/// Rotates the children of the trees that are `free` so that few connectors cross. A heuristic:
/// the fewest are not guaranteed. Equal trees drawn from one root end with none.
Sides<Outline> untangled(Sides<Outline> outlines, Sides<bool> free, TaxonId taxonCount,
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
