#pragma once

#include "engine/transform/plan.h"

namespace regraft {

/// Lowers the bound of a plan, made for one pairing of the copies, to one that holds for all.
void boundForEveryPairing(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                          const Progress& progress);

} // namespace regraft
