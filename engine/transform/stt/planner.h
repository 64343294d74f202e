#pragma once

#include "engine/transform/plan.h"

namespace regraft {

// Unweighted subtree transfers. planner.cpp cuts the pair into regions, and `canonical` numbers
// each as a `problem`. Method::Contract solves it by the paper's construction (`contract`). Under
// Method::Best, `solve_all` shares out the work, and `search` improves a route of `unit_move`s on
// an `editable_tree`: it starts from `contraction_route` and `greedy`, and replaces the whole
// route, or a `segment` of it, with what `beam` finds in its `small_region`s. The beam holds each
// tree as bit sets (`small_tree`), ranks it with `evaluator`, and reads its route from
// `back_pointers`.

/// Treats the copies of a repeated name as distinct taxa.
Plan planTransfers(const MatchedPair& pair, const PlanOptions& options, const Progress& progress);

} // namespace regraft
