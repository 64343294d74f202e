#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/spr/relaxation.h"

namespace regraft::spr {

/// Seeks the prices at which a Relaxation allows the fewest joins, by the volume algorithm: each
/// trial steps from the best prices so far along a running mean of the edges' overuse.
class Pricing {
public:
    /// Empty `start` prices are guessed. Solves the relaxation once.
    Pricing(Relaxation& relaxation, const Sides<AnchoredTree>& trees, Prices start, Budget& budget);

    /// Solves it once more. `knownJoins` are those of the best forest, and set the step.
    void step(NodeId knownJoins);
    /// Whether further steps are unlikely to gain anything.
    bool stalled() const;

    /// No agreement forest makes more.
    NodeId mostJoins() const { return static_cast<NodeId>(best_ / oneJoin); }
    const Prices& prices() const { return bestPrices_; }

private:
    struct Edge {
        Side side;
        NodeId node;
        double overuse = 0;
    };

    std::int64_t solve(const Prices& prices);

    Relaxation& relaxation_;
    Budget& budget_;
    std::vector<Edge> edges_;
    Prices bestPrices_;
    Prices trial_;
    std::int64_t best_ = 0;
    double stepFactor_ = 0.1;
    int failures_ = 0;
};

} // namespace regraft::spr
