#include "engine/layout/untangle/region_search.h"

#include "engine/layout/untangle/flips.h"
#include "engine/layout/untangle/signed_cut.h"

namespace regraft::untangling {
namespace {

/// The order of a region with the fewest crossings so far.
class BestOrder {
public:
    BestOrder(Region& region, std::uint64_t crossings, Work& work)
        : region_(region), order_{region.left.order, region.right.order}, crossings_(crossings),
          work_(work) {}

    std::uint64_t crossings() const { return crossings_; }

    /// Takes the region's present order unless it is worse, in which case the region goes back.
    /// True if it is better.
    bool offer(bool takeEqual) {
        work_.spend(15 * std::uint64_t{region_.left.endCount} + 50);
        const std::uint64_t count = crossingsOf(region_);
        const bool isBetter = count < crossings_;
        for (const Side side : bothSides)
            if (isBetter || (takeEqual && count == crossings_))
                order_[side] = region_[side].order;
            else
                region_[side].order = order_[side];
        crossings_ = std::min(crossings_, count);
        return isBetter;
    }

private:
    Region& region_;
    Sides<std::vector<NodeId>> order_;
    std::uint64_t crossings_;
    Work& work_;
};

bool canFollow(const RegionTree& tree, const Work& work) {
    return pathLength(tree) + 4 * std::uint64_t{tree.size()} <= work.left();
}

bool canFlip(const Region& region, const Work& work) {
    const std::uint64_t path = std::min(pathLength(region.left), pathLength(region.right));
    return 10 * path + 100 * std::uint64_t{region.left.endCount} <= work.left();
}

/// Until neither tree changes, or the work is spent.
void followInTurn(Region& region, Work& work) {
    Side side = Side::Right;
    for (int turn = 0; canFollow(region[side], work); ++turn, side = opposite(side))
        if (!follow(region, side, Rule::Crossings, work) && turn > 0)
            break;
}

void flip(Region& region, int patience, std::minstd_rand& random, Work& work) {
    const Flips flips(region, random);
    flips.apply(bestCut(flips.graph(work), patience, random, work).signs, region);
}

/// Flips reach only the orders of one resolution, so they alternate with following. When that
/// stalls, one clade is turned over or shuffled and the other tree made to follow.
void searchPolytomies(Region& region, BestOrder& best, std::minstd_rand& random, Work& work) {
    constexpr int patience = 40;
    for (int failures = 0; failures < patience && best.crossings() > 0 && canFlip(region, work);) {
        if (failures % 2 == 1) {
            const Side side = bothSides[random() % 2];
            RegionTree& tree = region[side];
            const auto node =
                static_cast<NodeId>(tree.endCount + random() % (tree.size() - tree.endCount));
            const std::span<NodeId> children = tree.children(node);
            for (std::size_t at = 1; at < children.size(); ++at)
                std::swap(children[at], children[random() % (at + 1)]);
            follow(region, opposite(side), Rule::Means, work);
        }
        flip(region, 0, random, work);
        for (const Side side : bothSides)
            if (!region[side].isBinary() && canFollow(region[side], work))
                follow(region, side, Rule::Crossings, work);
        failures = best.offer(true) ? 0 : failures + 1;
    }
}

} // namespace

std::uint64_t settle(Region& region, Sides<bool> free, Rule rule, int rounds, Work& work) {
    const Side first = free.right ? Side::Right : Side::Left;
    follow(region, first, rule, work);
    const std::uint64_t crossings = crossingsOf(region);
    if (crossings == 0 || !free[opposite(first)])
        return crossings;
    BestOrder best(region, crossings, work);
    for (int round = 0; round < rounds && best.crossings() > 0; ++round) {
        if (!follow(region, opposite(first), rule, work))
            break;
        follow(region, first, rule, work);
        if (!best.offer(false))
            break;
    }
    return best.crossings();
}

void improve(Region& region, std::uint64_t crossings, Sides<bool> free, Work& work) {
    if (!free.left || !free.right) {
        const Side side = free.left ? Side::Left : Side::Right;
        if (canFollow(region[side], work))
            follow(region, side, Rule::Crossings, work);
        return;
    }
    std::minstd_rand random(1);
    BestOrder best(region, crossings, work);
    if (!region.left.isBinary() || !region.right.isBinary()) {
        searchPolytomies(region, best, random, work);
    } else if (canFlip(region, work)) {
        flip(region, 8, random, work);
        best.offer(false);
    }
    keepUpright(region);
    followInTurn(region, work);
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
