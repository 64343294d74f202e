#include "engine/transform/plan.h"

#include "engine/base/error.h"
#include "engine/transform/nni/planner.h"
#include "engine/transform/repeated_names.h"
#include "engine/transform/spr/planner.h"
#include "engine/transform/stt/planner.h"
#include "engine/transform/weighted/planner.h"

namespace regraft {
namespace {

Plan planForOnePairing(const MatchedPair& pair, const PlanOptions& options,
                       const Progress& progress) {
    if (options.operation == Operation::Nni)
        return planInterchanges(pair, options, progress);
    if (options.operation == Operation::Spr)
        return planFewestMoves(pair, options, progress);
    if (options.weighted)
        return planWeightedTransfers(pair, options, progress);
    return planTransfers(pair, options, progress);
}

} // namespace

std::optional<Message> planObstacle(const MatchedPair& pair, const PlanOptions& options) {
    if (options.operation == Operation::Nni)
        return interchangeObstacle(pair, options);
    if (options.weighted && options.operation == Operation::Spr)
        return Message::tr("the fewest moves cost 1 each, and cannot be weighted by lengths");
    if (options.weighted)
        return weightedTransferObstacle(pair);
    return std::nullopt;
}

Plan makePlan(const MatchedPair& pair, const PlanOptions& options, const Progress& progress) {
    if (std::optional<Message> obstacle = planObstacle(pair, options))
        throw Error(std::move(*obstacle));
    Plan plan = planForOnePairing(pair, options, progress);
    if (pair.hasRepeatedNames())
        boundForEveryPairing(pair, options, plan, progress);
    return plan;
}

} // namespace regraft
