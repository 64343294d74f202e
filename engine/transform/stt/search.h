#pragma once

#include "engine/transform/stt/budget.h"
#include "engine/transform/stt/puzzle.h"

namespace regraft::stt {

// These give a puzzle and its mirror image the same cost.

/// The best steps that the budget finds for a puzzle whose trees share no inner edge. They never
/// cost more than contractAndExpand.
Steps searchSteps(const Puzzle& puzzle, Budget& budget);

struct Proof {
    std::size_t lowerBound = 0;
    Steps cheaper; ///< Optimal steps, if it came upon some below the known cost.
};

/// Raises the lower bound of a small puzzle toward a known cost, by searches that drop nothing.
Proof proveBound(const Puzzle& puzzle, std::size_t knownCost, Budget& budget);

} // namespace regraft::stt
