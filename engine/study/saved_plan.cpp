#include "engine/study/saved_plan.h"

#include "engine/base/error.h"
#include "engine/transform/replay.h"

#include <algorithm>

namespace regraft {
namespace {

bool hasSameLengths(const Plan& saved, const Plan& fresh, Side side) {
    const double slack = roundingSlack(fresh.lengths[side]);
    return std::abs(saved.scale[side] - fresh.scale[side]) <= 1e-9 * fresh.scale[side] &&
           std::ranges::equal(saved.lengths[side], fresh.lengths[side],
                              [&](double kept, double made) {
                                  return std::abs(kept - (std::isnan(made) ? 0 : made)) <= slack;
                              });
}

} // namespace

std::optional<Plan> checkedSavedPlan(const MatchedPair& pair, const PlanOptions& options,
                                     Plan saved, const Progress& progress) try {
    if (saved.operation != options.operation || saved.weighted != options.weighted)
        return std::nullopt;
    PlanOptions quick = options;
    quick.method = Method::Contract;
    Plan fresh = makePlan(pair, quick, progress);
    if (!hasSameLengths(saved, fresh, Side::Left) || !hasSameLengths(saved, fresh, Side::Right))
        return std::nullopt;
    verifyPlan(pair, saved, progress);

    double cost = 0;
    for (std::size_t step = 0; step < saved.size(); ++step)
        cost += saved.stepCost(step);
    const double slack = 1e-9 * cost;
    if (std::abs(cost - saved.cost) > slack)
        saved.cost = cost;
    // Only a bound that a search gave needs that search again.
    if (saved.lowerBound > fresh.lowerBound + slack && options.method == Method::Best)
        fresh = makePlan(pair, options, progress);
    if (saved.lowerBound > fresh.lowerBound + slack || saved.lowerBound < fresh.lowerBound - slack)
        saved.lowerBound = std::min(fresh.lowerBound, saved.cost);
    if (fresh.transfers == saved.transfers)
        saved.regionProof = fresh.regionProof;
    return saved;
} catch (const Error&) {
    return std::nullopt;
}

} // namespace regraft
