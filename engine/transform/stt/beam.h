#pragma once

#include "engine/transform/stt/budget.h"
#include "engine/transform/stt/small_tree.h"

namespace regraft::stt {

/// How a beam ranks trees, in hundredths of a hop. No one taste suits all puzzles.
struct Taste {
    int step = 0;           ///< Against each step so far.
    int detour = 0;         ///< Against each hop that wide nodes will add.
    int contraction = 0;    ///< Against each edge that is gone before its successor is there.
    std::uint64_t seed = 0; ///< Breaks ties.
};

struct BeamOptions {
    std::size_t width = 0; ///< How many trees of each cost are followed.
    Score worst;           ///< Routes that score more are of no interest.
    Taste taste;
};

struct BeamResult {
    std::vector<SmallHop> route; ///< Empty if none was found.
    /// Nothing was dropped that could have done better: the route is optimal, or there is none.
    bool exhaustive = true;
};

/// The region bound.
std::size_t leastCost(const SmallPuzzle& puzzle);

/// Searches all hops breadth first. It drops each tree that the region bound proves too dear, and
/// of the others those that seem farthest from the goal. The trees must differ.
BeamResult searchBeam(const SmallPuzzle& puzzle, const BeamOptions& options, Budget& budget);

} // namespace regraft::stt
