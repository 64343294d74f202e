#pragma once

#include "engine/transform/plan.h"

namespace regraft {

/// A plan from a file, with only the claims that can be proven again; nothing if it is not a plan
/// of this kind for this pair.
std::optional<Plan> checkedSavedPlan(const MatchedPair& pair, const PlanOptions& options,
                                     Plan saved, const Progress& progress);

} // namespace regraft
