#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/stt/small_tree.h"

namespace regraft::stt {

/// How a beam ranks trees, in hundredths of a move. No one ranking suits all problems.
struct Ranking {
    int step = 0;           ///< Against each step so far.
    int detour = 0;         ///< Against each move that wide nodes will add.
    int contraction = 0;    ///< Against each edge that is gone before its successor is there.
    std::uint64_t seed = 0; ///< Breaks ties.
};

struct BeamOptions {
    std::size_t width = 0; ///< How many trees of each cost are followed.
    Score worst;           ///< Routes that score more are of no interest.
    Ranking ranking;
};

struct BeamResult {
    std::vector<SmallMove> route; ///< Empty if none was found.
    /// Nothing was dropped that could have done better: the route is optimal, or there is none.
    bool exhaustive = true;
};

/// The region bound.
std::size_t leastCost(const SmallProblem& problem);

/// Searches all moves breadth first. It drops each tree that the region bound proves too dear, and
/// of the others those that seem farthest from the goal. The trees must differ.
BeamResult searchBeam(const SmallProblem& problem, const BeamOptions& options, Budget& budget);

} // namespace regraft::stt
