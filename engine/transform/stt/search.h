#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/stt/problem.h"

namespace regraft::stt {

// These give a problem the same cost whichever of its trees is left.

struct Solution {
    Steps steps;
    bool costIsLeast = false; ///< Proven by a search that dropped nothing.
};

/// The best steps that the budget finds for a problem whose trees share no inner edge. They never
/// cost more than contractAndExpand.
Solution searchSteps(const Problem& problem, Budget& budget);

struct Proof {
    std::size_t lowerBound = 0;
    Steps cheaper; ///< Optimal steps, if it came upon some below the known cost.
};

/// Raises the lower bound of a small problem toward a known cost, by searches that drop nothing.
Proof proveBound(const Problem& problem, std::size_t knownCost, Budget& budget);

/// The best steps found for each problem. Equal problems are searched once, and the others in
/// parallel; the result does not depend on the number of threads.
std::vector<Solution> solveAll(const std::vector<Problem>& problems, double effort,
                               const Progress& progress);

} // namespace regraft::stt
