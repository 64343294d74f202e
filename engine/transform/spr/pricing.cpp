#include "engine/transform/spr/pricing.h"

#include <algorithm>

namespace regraft::spr {

Pricing::Pricing(Relaxation& relaxation, const Sides<AnchoredTree>& trees, Prices start,
                 Budget& budget)
    : relaxation_(relaxation), budget_(budget), bestPrices_(std::move(start)) {
    for (const Side side : bothSides) {
        bestPrices_[side].resize(trees[side].tree.size(),
                                 side == Side::Left ? oneJoin / 2 : oneJoin / 4);
        for (NodeId node = 0; node < bestPrices_[side].size(); ++node) {
            if (relaxation.hasPrice(side, node))
                edges_.push_back({side, node});
            else
                bestPrices_[side][node] = 0;
        }
    }
    trial_ = bestPrices_;
    best_ = solve(trial_);
    for (Edge& edge : edges_)
        edge.overuse = relaxation_.uses()[edge.side][edge.node] - 1;
}

std::int64_t Pricing::solve(const Prices& prices) {
    budget_.spend(relaxation_.work() + 4 * prices.right.size());
    return relaxation_.solve(prices);
}

bool Pricing::stalled() const {
    return edges_.empty() || stepFactor_ < 0.002;
}

void Pricing::step(NodeId knownJoins) {
    double norm = 0;
    for (const Edge& edge : edges_)
        if (edge.overuse > 0 || bestPrices_[edge.side][edge.node] > 0)
            norm += edge.overuse * edge.overuse;
    const double gap = static_cast<double>(best_ - std::int64_t{knownJoins} * oneJoin);
    const double length = stepFactor_ * gap / std::max(norm, 0.01);
    for (const Edge& edge : edges_)
        trial_[edge.side][edge.node] = static_cast<Value>(std::clamp<double>(
            bestPrices_[edge.side][edge.node] + length * edge.overuse, 0, oneJoin));

    const std::int64_t value = solve(trial_);
    for (Edge& edge : edges_)
        edge.overuse += 0.1 * (relaxation_.uses()[edge.side][edge.node] - 1 - edge.overuse);
    if (value < best_) {
        best_ = value;
        bestPrices_ = trial_;
        stepFactor_ = std::min(stepFactor_ * 1.1, 2.0);
        failures_ = 0;
    } else if (++failures_ >= 15) {
        stepFactor_ *= 0.66;
        failures_ = 0;
    }
}

} // namespace regraft::spr
