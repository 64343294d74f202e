#pragma once

#include "engine/transform/nni/estimator.h"

#include <optional>

namespace regraft::nni {

// Each returns swaps on the left tree of a problem, with `b` below the edge.

struct ExactResult {
    /// The cheapest sequence within the problem, if one was found below the given cost.
    std::optional<Swaps> swaps;
    /// Proven: no sequence within the problem costs less.
    double lowerBound = 0;
};

inline constexpr NodeId mostEndsForExactSearch = 56;

/// A* over all swaps in the problem, for a sequence that costs less than `costToBeat`.
ExactResult searchExactly(Estimator& estimator, double costToBeat, Budget& budget);

/// Follows the `width` most promising trees from step to step, and never breaks a shared edge.
/// Where it does not arrive, it returns the way to the nearest tree that it saw.
Swaps searchBeam(Estimator& estimator, std::size_t width, Budget& budget);

/// Makes swaps that give a shared edge at once, while there are any. Linear time.
Swaps takeDirectSwaps(const Problem& problem, const Progress& progress);

/// For a binary problem with equal costs: makes one split near the centre of the right tree, with
/// at most three swaps for every two edges that conflict with it. Linear time.
Swaps makeCentralSplit(const Problem& problem);

} // namespace regraft::nni
