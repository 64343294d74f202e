#pragma once

#include "engine/transform/nni/construction.h"

namespace regraft::nni {

/// A way through a patch: some swaps, then the construction for whatever they leave.
struct Route {
    Swaps swaps; ///< By the edges of the pair.
    std::vector<Patch> leftToConstruct;
    Tally tally; ///< Of both.

    void append(Route other);
};

/// Lower bounds that a search has proven; 0 where it has not tried.
struct PatchBounds {
    double byUses = 0; ///< What any sequence pays for the patch's edges.
    double within = 0; ///< What a sequence pays that uses no other edges.
};

Route constructedRoute(Patch patch, const Progress& progress);

/// The part of the progress bar that a search fills.
struct Stage {
    double start = 0;
    double length = 0;
};

/// Searches with about `workPerEdge` for each inner edge. Never dearer than the construction.
Route searchedRoute(Patch patch, double workPerEdge, PatchBounds& bounds, Stage stage,
                    const Progress& progress);

/// The exact search alone. Gives a route only if it finds one that is cheaper than `costToBeat`.
std::optional<Route> exactRoute(const Patch& patch, double costToBeat, double work,
                                PatchBounds& bounds, const Progress& progress);

} // namespace regraft::nni
