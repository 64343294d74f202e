#pragma once

#include "engine/transform/plan.h"

namespace regraft {

// Weighted subtree transfers. `units` scales both trees to one total in whole numbers, and
// `stretches` cuts out the parts of edges that match, which leaves regions. For each, planner.cpp
// takes a schedule of `growth`: the paper's, or a cheaper one from `search`, which tracks the used
// edges in `clusters`. `route` follows the schedule in a `sliding_tree` for each side, and
// `step_writer` joins the slides into the plan's steps.

std::optional<Message> weightedTransferObstacle(const MatchedPair& pair);

/// For a pair without an obstacle. Treats the copies of a repeated name as distinct taxa.
Plan planWeightedTransfers(const MatchedPair& pair, const PlanOptions& options,
                           const Progress& progress);

} // namespace regraft
