#include "engine/layout/untangle/linear_order.h"

#include <algorithm>
#include <numeric>

namespace regraft::untangling {
namespace {

/// Moves each item to its best place among the others. False if none moved.
bool sift(const PairCosts& costs, std::vector<NodeId>& order) {
    bool moved = false;
    for (NodeId item = 0; item < costs.count(); ++item) {
        const auto from = std::ranges::find(order, item);
        auto best = from;
        std::int64_t bestGain = 0;
        const auto consider = [&](auto place, std::int64_t gain) {
            if (gain > bestGain) {
                bestGain = gain;
                best = place;
            }
        };
        std::int64_t gain = 0;
        for (auto place = from; place != order.begin();) {
            gain += costs.swapGain(*--place, item);
            consider(place, gain);
        }
        gain = 0;
        for (auto place = from + 1; place != order.end(); ++place) {
            gain += costs.swapGain(item, *place);
            consider(place, gain);
        }
        if (best < from)
            std::rotate(best, from, from + 1);
        else
            std::rotate(from, from + 1, best + 1);
        moved = moved || bestGain > 0;
    }
    return moved;
}

/// The cost beyond that of having every pair its cheaper way round.
std::int64_t excessOf(const PairCosts& costs, const std::vector<NodeId>& order) {
    std::int64_t excess = 0;
    for (NodeId lower = 0; lower < costs.count(); ++lower)
        for (NodeId upper = 0; upper < lower; ++upper)
            excess += std::max<std::int64_t>(costs.swapGain(order[upper], order[lower]), 0);
    return excess;
}

/// By dynamic programming over the sets of items that come first.
std::vector<NodeId> cheapestOrder(const PairCosts& costs) {
    const NodeId sets = 1U << costs.count();
    std::vector<std::int64_t> least(sets, std::numeric_limits<std::int64_t>::max());
    std::vector<NodeId> last(sets);
    least[0] = 0;
    for (NodeId set = 1; set < sets; ++set)
        for (NodeId item = 0; item < costs.count(); ++item) {
            if ((set >> item & 1U) == 0)
                continue;
            const NodeId rest = set ^ (1U << item);
            std::int64_t cost = least[rest];
            for (NodeId upper = 0; upper < costs.count(); ++upper)
                cost += (rest >> upper & 1U) * costs.at(upper, item);
            if (cost <= least[set]) {
                least[set] = cost;
                last[set] = item;
            }
        }
    std::vector<NodeId> order(costs.count());
    for (NodeId set = sets - 1, place = costs.count(); place-- > 0; set ^= 1U << last[set])
        order[place] = last[set];
    return order;
}

} // namespace

std::vector<NodeId> cheapOrder(const PairCosts& costs, Budget& budget) {
    const std::uint64_t pairs = std::uint64_t{costs.count()} * costs.count();
    std::vector<NodeId> order(costs.count());
    std::iota(order.begin(), order.end(), 0);
    do
        budget.spend(pairs);
    while (sift(costs, order) && budget.allows(pairs));
    if (costs.count() > mostItemsForSubsets)
        return order;
    const std::int64_t excess = excessOf(costs, order);
    if (excess == 0)
        return order;
    budget.spend((pairs << costs.count()) / 4);
    const std::vector<NodeId> cheapest = cheapestOrder(costs);
    return excessOf(costs, cheapest) < excess ? cheapest : order;
}

} // namespace regraft::untangling
