#include "engine/explain/plan_claims.h"

namespace regraft {

std::vector<Message> claimsAbout(const Plan& plan) {
    std::vector<Message> claims;
    if (plan.operation == Operation::Spr && plan.cost > 0)
        claims.push_back(Message::tr("Other plans may be as short. A move describes a difference, "
                                     "and is no proof of an event."));
    if (plan.operation == Operation::Spr && static_cast<double>(plan.size()) > plan.cost)
        claims.push_back(Message::tr("Polytomies are resolved as the moves need, at no cost."));
    if (const std::optional<RegionProof>& proof = plan.regionProof; proof && !plan.optimal())
        claims.push_back(Message::tr("Of the plans that keep the shared edges, this is the best in "
                                     "%1 of %2 regions, and none costs less than %3.")
                             .arg(proof->provenBest)
                             .arg(proof->regions)
                             .arg(static_cast<std::uint64_t>(proof->lowerBound)));
    return claims;
}

} // namespace regraft
