#pragma once

#include "engine/transform/plan.h"

namespace regraft {

// Nearest neighbour interchanges. planner.cpp cuts the pair at its shared edges into `problem`s,
// and `route` finds swaps for each. The `construction` needs no search: it turns both trees into a
// `ladder`, matches the parts of the two (`ladder_places`), and sorts one into the other
// (`ladder_sort`). Under Method::Best, `greedy` cuts large problems down, and `beam_search` and
// `exact_search` try swaps on an `editable_tree`, guided by the `estimator`. Then `bound` adds up
// what the searches proved, and `step_writer` turns the swaps into steps.

std::optional<Message> interchangeObstacle(const MatchedPair& pair, const PlanOptions& options);

/// A length as weighted interchanges take it: rounded as the options say, and not below zero.
double interchangeLength(double length, const PlanOptions& options);

/// For a pair without an obstacle. Treats the copies of a repeated name as distinct taxa.
Plan planInterchanges(const MatchedPair& pair, const PlanOptions& options,
                      const Progress& progress);

} // namespace regraft
