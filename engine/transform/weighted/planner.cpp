#include "engine/transform/weighted/planner.h"

#include "engine/transform/weighted/route.h"

#include <algorithm>

namespace regraft::weighted {
namespace {

/// The paper's: end 0 uses up everything, so that each tree becomes one stem above a star.
Schedule paperSchedule(const Region& region) {
    Schedule schedule;
    for (const Side side : bothSides) {
        const RegionTree& tree = region.trees[side];
        const auto useUp = [&](NodeId first, NodeId end) {
            for (NodeId node = first; node < end; ++node)
                if (tree.length[node] > 0)
                    schedule.growths[side].push_back(
                        {0, noNode, upperHalf(node), tree.length[node]});
        };
        useUp(region.ends, tree.size());
        useUp(1, region.ends);
        schedule.cost += region.length - tree.length[region.ends];
    }
    return schedule;
}

/// The same for every region, so that the work is bounded for the whole pair.
std::size_t attemptsPerRegion(const MatchedPair& pair, double effort) {
    const double attempts = effort * std::min(300.0, 5e5 / pair.taxonCount());
    return attempts >= 1 ? static_cast<std::size_t>(std::min(attempts, 1e9)) : 1;
}

/// Takes what the schedule leaves unused, which is negligible, out of the region.
void trimToSchedule(Region& region, const Schedule& schedule) {
    for (const Side side : bothSides) {
        std::vector<Units>& lengths = region.trees[side].length;
        std::ranges::fill(lengths, 0);
        for (const Growth& growth : schedule.growths[side])
            if (growth.joined == noNode)
                lengths[edgeOf(growth.into)] += growth.amount;
    }
}

/// Leaves the region with the lengths that the route works with.
Route routeThrough(Region& region, std::size_t attempts, const Progress& progress) {
    Schedule plain = paperSchedule(region);
    if (attempts > 0 && region.length > 0) {
        const Schedule found = searchSchedule(region, attempts, progress);
        if (found.cost <= plain.cost) {
            plain = {};
            Region trimmed = region;
            trimToSchedule(trimmed, found);
            Route route = routeOf(trimmed, found, progress);
            // Merging wide nodes again and again could cost a logarithmic factor in steps.
            constexpr std::size_t mostSlidesPerEnd = 24;
            if (route.slides.size() <= mostSlidesPerEnd * region.ends) {
                region = std::move(trimmed);
                return route;
            }
            plain = paperSchedule(region);
        }
    }
    return routeOf(region, plain, progress);
}

void addRegionLengths(const Region& region, Sides<std::vector<Units>>& lengths) {
    for (const Side side : bothSides)
        for (NodeId node = 1; node < region.trees[side].size(); ++node)
            lengths[side][region.trees[side].original[node]] += region.trees[side].length[node];
}

} // namespace
} // namespace regraft::weighted

namespace regraft {

Plan planWeightedTransfers(const MatchedPair& pair, const PlanOptions& options,
                           const Progress& progress) {
    using namespace weighted;
    UnitLengths units(pair);
    Plan plan{.weighted = true, .scale = units.scale, .warnings = units.warnings};
    warnOfNegativeLengths(pair, plan);
    MatchedStretches stretches(pair, units.of, progress);
    stretches.keepMatchedOnly(units.of);

    const Tree& left = pair.trees.left.tree;
    const std::size_t attempts =
        options.method == Method::Best ? attemptsPerRegion(pair, options.effort) : 0;
    StepWriter writer(left, units, plan.transfers);
    double done = 0;
    for (NodeId top = 0; top < left.size(); ++top) {
        if (!stretches.startsRegion(top))
            continue;
        weighted::Region region = stretches.regionBelow(top);
        if (region.length > 0 || !region.isOneNode())
            writer.write(region, routeThrough(region, attempts, progress), progress);
        addRegionLengths(region, units.of);
        done += region.trees.left.size() - 2;
        progress.report(done / (left.size() - 2));
    }

    for (const Side side : bothSides) {
        plan.lengths[side].reserve(units.of[side].size());
        for (const Units length : units.of[side])
            plan.lengths[side].push_back(units.toLength(length));
    }
    plan.cost = units.toLength(writer.cost());
    setWeightedBound(plan, units.toLength(stretches.unmatchedLength(units.of)));
    return plan;
}

} // namespace regraft
