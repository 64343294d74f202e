#include "engine/layout/untangle.h"

#include "engine/layout/untangle/crossing_counter.h"
#include "engine/layout/untangle/region_search.h"
#include "engine/layout/untangle/reordering.h"
#include "engine/layout/untangle/settling.h"

#include <algorithm>
#include <utility>

namespace regraft {
namespace {

using namespace untangling;

/// Beyond this sum of the sizes of all subtrees, the first order goes by mean ranks alone.
constexpr std::uint64_t mostSizesForExactPairs = 8'000'000;

std::uint64_t summedSubtreeSizes(const Sides<Outline>& outlines) {
    std::uint64_t sum = 0;
    for (const Side side : bothSides)
        for (const Outline::Node& node : outlines[side].nodes)
            sum += node.size;
    return sum;
}

/// Chance crosses half of all pairs. Where following does no better on many ends, the trees are
/// unrelated and every order is nearly as bad.
bool repaysSearch(const Region& region, std::uint64_t crossings) {
    const double taxa = region.left.taxa.back();
    return crossings > 0 && (region.left.endCount <= 2000 ||
                             static_cast<double>(crossings) < 0.48 * taxa * taxa / 2);
}

/// A fixed allowance, and more for what the trees share, since that took next to no time.
double searchAllowance(const std::vector<TangledRegion>& tangled, TaxonId taxonCount,
                       std::uint64_t subtreeSizes) {
    double taxaSaved = taxonCount;
    for (const TangledRegion& one : tangled)
        taxaSaved -= one.region.left.endCount - 1;
    const double sizesSaved = subtreeSizes <= mostSizesForExactPairs
                                  ? static_cast<double>(subtreeSizes) * taxaSaved / taxonCount
                                  : 0;
    return 4e6 + 30 * taxaSaved + 4 * sizesSaved;
}

/// A first search takes most of the crossings away, so each region gets one, the most tangled
/// first, for up to half of the work. The rest is shared out by the crossings that remain.
void improveAll(std::vector<TangledRegion>& tangled, Budget& budget, const Progress& progress) {
    std::vector<TangledRegion*> queue;
    queue.reserve(tangled.size());
    for (TangledRegion& one : tangled)
        queue.push_back(&one);
    std::ranges::stable_sort(queue, std::greater(), &TangledRegion::crossings);
    std::uint64_t crossingsLeft = 0;
    for (TangledRegion* one : queue) {
        if (budget.spent() < budget.allowed() / 2)
            improve(*one, Effort::Once, budget);
        crossingsLeft += one->isOptimal ? 0 : one->crossings;
    }
    std::ranges::stable_sort(queue, std::greater(), &TangledRegion::crossings);
    for (TangledRegion* one : queue) {
        if (one->isOptimal || !budget.allows(1))
            continue;
        const double share =
            static_cast<double>(one->crossings) / static_cast<double>(crossingsLeft);
        crossingsLeft -= one->crossings;
        // Whatever a region leaves of its share goes to those after it.
        Budget own(share * (budget.allowed() - budget.spent()), progress);
        improve(*one, Effort::WholeBudget, own);
        budget.spend(static_cast<std::size_t>(own.spent()));
    }
}

Reordering untangledOrder(const Sides<Outline>& outlines, Sides<bool> free, TaxonId taxonCount,
                          const Progress& progress) {
    SharedClades shared(outlines, taxonCount);
    progress.throwIfCancelled();
    const Side follower = free.right ? Side::Right : Side::Left;
    const bool areBothFree = free.left && free.right;
    Reordering reordering(outlines, shared, follower);
    const auto finish = [&](Region& region) {
        if (areBothFree)
            keepUpright(region);
        reordering.record(region, outlines);
    };

    const std::uint64_t subtreeSizes = summedSubtreeSizes(outlines);
    const Rule rule = subtreeSizes <= mostSizesForExactPairs ? Rule::ExactPairs : Rule::Means;
    Budget settling(0, progress);
    std::vector<TangledRegion> tangled;
    Region region;
    for (const NodeId clade : shared.differingClades()) {
        shared.extract(clade, region);
        if (!areBothFree && rule == Rule::ExactPairs && region[follower].isBinary()) {
            follow(region, follower, rule, settling);
            finish(region);
        } else if (const std::uint64_t crossings = settle(region, free, rule, settling);
                   repaysSearch(region, crossings)) {
            tangled.push_back({std::exchange(region, {}), crossings});
        } else {
            finish(region);
        }
    }

    const double allowance = searchAllowance(tangled, taxonCount, subtreeSizes);
    Budget searching(allowance, progress);
    if (areBothFree)
        improveAll(tangled, searching, progress);
    Budget polishing(areBothFree ? allowance / 3 : allowance, progress);
    for (TangledRegion& one : tangled) {
        if (areBothFree)
            keepUpright(one.region);
        polish(one.region, free, polishing);
        reordering.record(one.region, outlines);
    }
    return reordering;
}

} // namespace

std::uint64_t countCrossings(const Outline& outline, const Ranks& otherRanks) {
    CrossingCounter counter(otherRanks.size());
    for (NodeId node = outline.size(); node-- > 0;)
        if (outline.nodes[node].taxon != noTaxon)
            counter.add(otherRanks[outline.nodes[node].taxon], 1);
    return counter.crossings();
}

Sides<Outline> untangled(Sides<Outline> outlines, Sides<bool> free, TaxonId taxonCount,
                         const Progress& progress) {
    if (free.left || free.right)
        untangledOrder(outlines, free, taxonCount, progress).applyTo(outlines, progress);
    return outlines;
}

} // namespace regraft
