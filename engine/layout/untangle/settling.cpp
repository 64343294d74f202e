#include "engine/layout/untangle/settling.h"

#include "engine/layout/untangle/best_order.h"

namespace regraft::untangling {

std::uint64_t settle(Region& region, Sides<bool> free, Rule rule, Budget& budget) {
    const Side first = free.right ? Side::Right : Side::Left;
    follow(region, first, rule, budget);
    const std::uint64_t crossings = crossingsOf(region);
    if (crossings == 0 || !free[opposite(first)])
        return crossings;
    BestOrder best(region, crossings, budget);
    const int rounds = rule == Rule::Means ? 1 : 8;
    for (int round = 0; round < rounds && best.crossings() > 0; ++round) {
        if (!follow(region, opposite(first), rule, budget))
            break;
        follow(region, first, rule, budget);
        if (!best.offer(false))
            break;
    }
    return best.crossings();
}

void polish(Region& region, Sides<bool> free, Budget& budget) {
    Side side = free.right ? Side::Right : Side::Left;
    for (int turn = 0; canFollow(region[side], budget); ++turn, side = opposite(side))
        if ((!follow(region, side, Rule::Crossings, budget) && turn > 0) || !free[opposite(side)])
            break;
}

void keepUpright(Region& region) {
    const RegionTree& tree = region.left;
    std::int64_t upright = 0;
    for (NodeId node = tree.endCount; node < tree.size(); ++node) {
        const std::span<const NodeId> children = tree.children(node);
        const bool isUpright = tree.source[children.front()] < tree.source[children.back()];
        upright += (isUpright ? 1 : -1) * std::int64_t{tree.taxa[node]};
    }
    if (upright < 0)
        for (const Side side : bothSides)
            mirror(region[side], region[side].root());
}

} // namespace regraft::untangling
