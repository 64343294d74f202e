#include "engine/layout/untangle/region_search.h"

#include "engine/layout/untangle/best_order.h"
#include "engine/layout/untangle/flips.h"
#include "engine/layout/untangle/following.h"
#include "engine/layout/untangle/reduction.h"
#include "engine/layout/untangle/signed_cut.h"

namespace regraft::untangling {
namespace {

constexpr NodeId mostSampledEnds = 2048;

enum class Outcome { Unchanged, Searched, Optimal };

bool canFlip(const Region& region, const Budget& budget) {
    const std::uint64_t path = std::min(pathLength(region.left), pathLength(region.right));
    return budget.allows(5 * path + 150 * std::uint64_t{region.left.endCount});
}

Outcome flip(Region& region, int patience, std::minstd_rand& random, Budget& budget) {
    if (!canFlip(region, budget))
        return Outcome::Unchanged;
    const Flips flips(region, random);
    std::optional<SignedGraph> graph = flips.graph(budget);
    if (!graph)
        return Outcome::Unchanged;
    const Cut cut = bestCut(std::move(*graph), patience, random, budget);
    flips.apply(cut.signs, region);
    return cut.isOptimal && isBinary(region) ? Outcome::Optimal : Outcome::Searched;
}

/// Turns a clade over or shuffles its children, and lets the other tree follow.
void perturb(Region& region, std::minstd_rand& random, Budget& budget) {
    const Side side = bothSides[random() % 2];
    RegionTree& tree = region[side];
    const auto node = static_cast<NodeId>(tree.endCount + random() % (tree.size() - tree.endCount));
    const std::span<NodeId> children = tree.children(node);
    if (children.size() == 2 || random() % 3 == 0)
        mirror(tree, node);
    else
        for (std::size_t at = 1; at < children.size(); ++at)
            std::swap(children[at], children[random() % (at + 1)]);
    follow(region, opposite(side), Rule::Means, budget);
    if (random() % 2 == 0)
        follow(region, side, Rule::Means, budget);
}

/// Flips reach only the orders of one resolution, so they alternate with following. The longer
/// that fails, the harder the region is perturbed first.
Outcome searchPolytomies(Region& region, Effort effort, std::minstd_rand& random, Budget& budget) {
    const NodeId patience = 20 + 3 * std::min<NodeId>(region.left.endCount, 40);
    BestOrder best(region, crossingsOf(region), budget);
    Outcome outcome = Outcome::Unchanged;
    for (NodeId failures = 0; failures < patience && canFlip(region, budget);) {
        if (failures > 2 && failures % 3 != 0)
            for (NodeId times = 1 + failures / 16; times > 0; --times)
                perturb(region, random, budget);
        if (flip(region, 0, random, budget) == Outcome::Unchanged) {
            best.offer(false);
            break;
        }
        outcome = Outcome::Searched;
        for (const Side side : bothSides)
            if (!region[side].isBinary() && canFollow(region[side], budget))
                follow(region, side, Rule::Crossings, budget);
        failures = best.offer(true) ? 0 : failures + 1;
        if (effort == Effort::Once || best.crossings() == 0)
            break;
    }
    return outcome;
}

Outcome searchWhole(Region& region, Effort effort, Budget& budget) {
    if (region.left.endCount == 1)
        return Outcome::Optimal;
    // Seeded apart, so that a second search does not repeat the first.
    std::minstd_rand random(effort == Effort::Once ? 1 : 2);
    return isBinary(region) ? flip(region, effort == Effort::Once ? 0 : 8, random, budget)
                            : searchPolytomies(region, effort, random, budget);
}

/// Searches a sample of the ends, and lets the others follow unless it gained only by chance.
Outcome searchSample(Region& region, Budget& budget) {
    const NodeId count = std::min(region.left.endCount / 4, mostSampledEnds);
    if (count < 16)
        return Outcome::Unchanged;
    budget.spend(10 * std::size_t{region.left.endCount});
    Reduction sample = Reduction::sampled(region, count);
    const std::uint64_t before = crossingsOf(sample.region);
    searchWhole(sample.region, Effort::Once, budget);
    if (50 * crossingsOf(sample.region) >= 49 * before)
        return Outcome::Unchanged;
    sample.applyTo(region);
    for (const Side side : {Side::Right, Side::Left, Side::Right})
        follow(region, side, Rule::Means, budget);
    return Outcome::Searched;
}

Outcome search(Region& region, Effort effort, Budget& budget) {
    const Outcome outcome = searchWhole(region, effort, budget);
    return outcome == Outcome::Unchanged && effort == Effort::Once ? searchSample(region, budget)
                                                                   : outcome;
}

Outcome searchWithTwinsMerged(Region& region, Effort effort, Budget& budget) {
    const std::size_t merging = 60 * std::size_t{region.left.endCount};
    if (isBinary(region) || !budget.allows(2 * merging))
        return search(region, effort, budget);
    budget.spend(merging);
    Reduction merged = Reduction::withTwinsMerged(region);
    const Outcome outcome = search(merged.region, effort, budget);
    if (outcome != Outcome::Unchanged)
        merged.applyTo(region);
    return outcome;
}

} // namespace

void improve(TangledRegion& tangled, Effort effort, Budget& budget) {
    BestOrder best(tangled.region, tangled.crossings, budget);
    const Outcome outcome = searchWithTwinsMerged(tangled.region, effort, budget);
    if (outcome != Outcome::Unchanged)
        best.offer(false);
    tangled.crossings = best.crossings();
    tangled.isOptimal = outcome == Outcome::Optimal || tangled.crossings == 0;
}

} // namespace regraft::untangling
