#pragma once

#include "engine/transform/plan.h"

namespace regraft {

// makePlan chooses among these. Each treats the copies of a repeated name as distinct taxa, and
// is called only when its obstacle function finds nothing.

Plan planTransfers(const MatchedPair& pair, const PlanOptions& options, const Progress& progress);

std::optional<Message> weightedTransferObstacle(const MatchedPair& pair);
Plan planWeightedTransfers(const MatchedPair& pair, const PlanOptions& options,
                           const Progress& progress);

std::optional<Message> interchangeObstacle(const MatchedPair& pair, const PlanOptions& options);
Plan planInterchanges(const MatchedPair& pair, const PlanOptions& options,
                      const Progress& progress);

} // namespace regraft
