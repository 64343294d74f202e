#include "engine/layout/untangle.h"

#include "engine/base/parallel.h"
#include "engine/layout/untangle/region_search.h"
#include "engine/layout/untangle/shared_clades.h"

#include <algorithm>
#include <utility>

namespace regraft {
namespace {

using namespace untangling;

/// For each node, its place among its siblings.
using Places = Sides<std::vector<double>>;

struct TangledRegion {
    Region region;
    std::uint64_t crossings;
};

std::uint64_t summedSubtrees(const Sides<Outline>& outlines) {
    std::uint64_t sum = 0;
    for (const Side side : bothSides)
        for (const Outline::Node& node : outlines[side].nodes)
            sum += node.size;
    return sum;
}

void record(const Region& region, Places& places) {
    for (const Side side : bothSides)
        for (NodeId place = 0; place < region[side].order.size(); ++place)
            places[side][region[side].source[region[side].order[place]]] = place;
}

/// Shares the work among the regions by their crossings. Small ones go first, since they leave
/// most of their share to the others.
void improveAll(std::vector<TangledRegion>& tangled, Sides<bool> free, std::uint64_t steps,
                const Progress& progress) {
    std::ranges::stable_sort(tangled, {},
                             [](const TangledRegion& one) { return one.region.left.endCount; });
    std::uint64_t crossingsLeft = 0;
    for (const TangledRegion& one : tangled)
        crossingsLeft += one.crossings;
    Work all(steps, progress);
    for (auto& [region, crossings] : tangled) {
        const double share = static_cast<double>(crossings) / static_cast<double>(crossingsLeft);
        const auto own = static_cast<std::uint64_t>(share * static_cast<double>(all.left()));
        const std::uint64_t ends = region.left.endCount;
        const std::uint64_t least = std::min(ends <= 200 ? 1000 * ends : 0, all.left() / 4);
        Work work(std::max(own, least), progress);
        improve(region, crossings, free, work);
        all.spend(work.spent());
        crossingsLeft -= crossings;
    }
}

Places untangledPlaces(const Sides<Outline>& outlines, Sides<bool> free, TaxonId taxonCount,
                       const Progress& progress) {
    SharedClades shared(outlines, taxonCount);
    progress.throwIfCancelled();
    // Where a clade has the same children in both trees, one copies the order of the other.
    const Side follower = free.right ? Side::Right : Side::Left;
    Places places;
    places[follower].assign(shared.partners(follower).begin(), shared.partners(follower).end());
    places[opposite(follower)].resize(outlines[opposite(follower)].size());

    const bool isSmall = summedSubtrees(outlines) <= 8'000'000;
    Work settling(0, progress);
    std::vector<TangledRegion> tangled;
    Region region;
    std::uint64_t endCount = 0;
    for (const NodeId clade : shared.differingClades()) {
        shared.extract(clade, region);
        const std::uint64_t crossings = isSmall
                                            ? settle(region, free, Rule::ExactPairs, 8, settling)
                                            : settle(region, free, Rule::Means, 1, settling);
        if (crossings > 0) {
            endCount += region.left.endCount;
            tangled.push_back({std::exchange(region, {}), crossings});
            continue;
        }
        if (free.left && free.right)
            keepUpright(region);
        record(region, places);
    }
    improveAll(tangled, free,
               4'000'000 + 40 * (taxonCount - std::min<std::uint64_t>(endCount, taxonCount)),
               progress);
    for (const TangledRegion& one : tangled)
        record(one.region, places);
    return places;
}

} // namespace

std::uint64_t countCrossings(const Outline& outline, const Ranks& otherRanks) {
    std::vector<NodeId> fenwick(otherRanks.size() + 1);
    std::uint64_t crossings = 0;
    for (NodeId node = outline.size(); node-- > 0;) {
        if (outline.nodes[node].taxon == noTaxon)
            continue;
        const std::size_t rank = otherRanks[outline.nodes[node].taxon];
        for (std::size_t at = rank; at > 0; at &= at - 1)
            crossings += fenwick[at];
        for (std::size_t at = rank + 1; at < fenwick.size(); at += at & (~at + 1))
            ++fenwick[at];
    }
    return crossings;
}

Sides<Outline> untangled(Sides<Outline> outlines, Sides<bool> free, TaxonId taxonCount,
                         const Progress& progress) {
    if (!free.left && !free.right)
        return outlines;
    const Places places = untangledPlaces(outlines, free, taxonCount, progress);
    progress.throwIfCancelled();
    forBothSides(taxonCount, [&](Side side) {
        if (free[side])
            outlines[side] = sortedBy(outlines[side], places[side]);
    });
    return outlines;
}

} // namespace regraft
