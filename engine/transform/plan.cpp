#include "engine/transform/plan.h"

#include "engine/base/error.h"
#include "engine/transform/planners.h"

namespace regraft {

std::optional<Message> planObstacle(const MatchedPair& pair, const PlanOptions& options) {
    if (options.operation == Operation::Nni)
        return Message::tr("plans of interchanges are not available");
    if (options.weighted)
        return weightedTransferObstacle(pair);
    return std::nullopt;
}

Plan makePlan(const MatchedPair& pair, const PlanOptions& options, const Progress& progress) {
    if (std::optional<Message> obstacle = planObstacle(pair, options))
        throw Error(std::move(*obstacle));
    if (options.weighted)
        return planWeightedTransfers(pair, options, progress);
    return planTransfers(pair, options, progress);
}

} // namespace regraft
