#pragma once

#include "engine/layout/outline.h"

namespace regraft {

/// The pairs of connectors that cross. O(n log n).
std::uint64_t countCrossings(const Outline& outline, const Ranks& otherRanks);

/// Rotates the children of the trees that are `free` so that few connectors cross: usually the
/// fewest, but that is not guaranteed. Equal trees drawn from one root end with none. Where it
/// makes no difference, children keep their order. Each leaf must be a taxon of both outlines.
Sides<Outline> untangled(Sides<Outline> outlines, Sides<bool> free, TaxonId taxonCount,
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
