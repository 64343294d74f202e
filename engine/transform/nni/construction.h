#pragma once

#include "engine/transform/nni/ladder.h"

namespace regraft::nni {

/// Turns the left tree of the patch into the right one without search, in O(n log n) time for any
/// degrees. With b inner edges and degrees up to d, it uses each edge at most
/// (2d + 1) ceil(log2 b) + d + 3 times; ceil(log2 b) + 6 times if d is 3 and all costs are equal.
void construct(const Patch& patch, const SwapSink& sink, const Progress& progress);

struct Tally {
    double cost = 0;
    std::size_t steps = 0;

    Tally& operator+=(const Tally& other) {
        cost += other.cost;
        steps += other.steps;
        return *this;
    }
    bool operator<(const Tally& other) const {
        return cost != other.cost ? cost < other.cost : steps < other.steps;
    }
};

/// What construct would do. Its swaps can be too many to keep twice, so they are made when needed.
Tally tallyConstruction(const Patch& patch, const Progress& progress);

} // namespace regraft::nni
