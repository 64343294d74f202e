#include "engine/transform/stt/planner.h"

#include "engine/compare/splits.h"
#include "engine/transform/replay.h"
#include "engine/transform/stt/canonical.h"
#include "engine/transform/stt/search.h"
#include "engine/transform/stt/small_tree.h"

#include <algorithm>

namespace regraft {
namespace {

using namespace stt;
using Partners = Sides<std::vector<NodeId>>;

/// One move for each split to gain, and one more if the region starts out binary.
NodeId boundFrom(Side side, const Region& region) {
    return region.innerEdges(opposite(side)) + (region.innerEdges(side) + 3 == region.ends ? 1 : 0);
}

NodeId regionBound(const Regions& regions) {
    Sides<NodeId> bound;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        const Region region = regions[index];
        for (const Side side : bothSides)
            bound[side] += boundFrom(side, region);
    }
    return std::max(bound.left, bound.right);
}

void addToProof(RegionProof& proof, const Region& region, double cost, bool costIsLeast) {
    const double bound =
        costIsLeast ? cost
                    : std::max(boundFrom(Side::Left, region), boundFrom(Side::Right, region));
    ++proof.regions;
    proof.provenBest += cost == bound ? 1 : 0;
    proof.lowerBound += bound;
}

/// Strings the steps of regions together, which must come in their order.
class PlanWriter {
public:
    explicit PlanWriter(const MatchedPair& pair) : replay_(pair.trees.left) {}

    void append(const Region& region, std::vector<NodeId> origin, Solution solution,
                const Progress& progress) {
        Steps& steps = solution.steps;
        const double costBefore = plan_.cost;
        const std::span<const NodeId> nodes = region.trees.left.node;
        std::vector<NodeId> id = std::move(origin);
        for (NodeId& node : id)
            node = node == 0 ? replay_.parent(nodes[region.ends]) : nodes[node];
        for (Transfer& step : steps) {
            progress.throwIfCancelled();
            step.subtree = id[step.subtree];
            for (NodeId& node : step.path)
                node = id[node];
            if (step.toward != noNode) {
                step.toward = id[step.toward];
                step.newNode = id.emplace_back(replay_.idLimit());
            }
            plan_.cost += replay_.apply(step);
        }
        addToProof(proof_, region, plan_.cost - costBefore, solution.costIsLeast);
        if (plan_.transfers.empty())
            plan_.transfers = std::move(steps);
        else
            std::ranges::move(steps, std::back_inserter(plan_.transfers));
    }

    Plan finish(double lowerBound) && {
        plan_.lowerBound = lowerBound;
        plan_.regionProof = proof_;
        return std::move(plan_);
    }

private:
    Replay replay_;
    Plan plan_;
    RegionProof proof_;
};

Plan planByContraction(const MatchedPair& pair, const Regions& regions, const Progress& progress) {
    PlanWriter writer(pair);
    for (std::size_t index = 0; index < regions.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(regions.size()));
        NumberedRegion numbered = numberAsIs(regions[index]);
        writer.append(regions[index], std::move(numbered.origin),
                      {contractAndExpand(numbered.problem)}, progress);
    }
    return std::move(writer).finish(regionBound(regions));
}

Plan planBySearch(const MatchedPair& pair, const Regions& regions,
                  const CanonicalNumbering& numbering, double effort, const Progress& progress) {
    std::vector<Problem> problems;
    std::vector<std::vector<NodeId>> origins;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        progress.throwIfCancelled();
        NumberedRegion numbered = numbering.number(regions[index]);
        problems.push_back(std::move(numbered.problem));
        origins.push_back(std::move(numbered.origin));
    }
    std::vector<Solution> solutions = solveAll(problems, effort, progress);
    PlanWriter writer(pair);
    for (std::size_t index = 0; index < regions.size(); ++index)
        writer.append(regions[index], std::move(origins[index]), std::move(solutions[index]),
                      progress);
    return std::move(writer).finish(regionBound(regions));
}

/// The one region that is left when the shared edges between regions are not cut.
Regions spanOf(const MatchedPair& pair, const Regions& regions, Partners partner,
               const Progress& progress) {
    const Tree& tree = pair.trees.left.tree;
    std::vector<NodeId> regionsBelow(tree.size());
    for (std::size_t index = 0; index < regions.size(); ++index)
        regionsBelow[regions[index].trees.left.node[regions[index].ends]] = 1;
    for (NodeId node = tree.size(); --node > 0;) {
        regionsBelow[tree.parent(node)] += regionsBelow[node];
        if (partner.left[node] != noNode && regionsBelow[node] > 0 &&
            regionsBelow[node] < regions.size())
            partner.right[std::exchange(partner.left[node], noNode)] = noNode;
    }
    return {pair.trees, partner, progress};
}

/// Dropping taxa never makes trees farther apart, so a bound for the span holds for the pair.
void tighten(Plan& plan, const MatchedPair& pair, const Region& span,
             const CanonicalNumbering& numbering, double effort, const Progress& progress) {
    if (span.ends > mostSmallEnds)
        return;
    // In a larger span, a search that drops nothing ends either at once or never.
    const double work = span.ends <= 20 ? 10e6 : 1e6;
    NumberedRegion numbered = numbering.number(span);
    Budget budget(effort * work, progress);
    Proof proof = proveBound(numbered.problem, static_cast<std::size_t>(plan.cost), budget);
    plan.lowerBound = std::max(plan.lowerBound, static_cast<double>(proof.lowerBound));
    if (proof.cheaper.empty())
        return;
    PlanWriter writer(pair);
    writer.append(span, std::move(numbered.origin), {std::move(proof.cheaper)}, progress);
    const bool oneRegion = plan.regionProof && plan.regionProof->regions == 1;
    plan = std::move(writer).finish(plan.lowerBound);
    // The new steps may give up a shared edge between regions.
    if (!oneRegion)
        plan.regionProof.reset();
}

/// A bound for all plans holds for those that keep the shared edges too.
void completeProof(Plan& plan) {
    if (!plan.regionProof)
        return;
    RegionProof& proof = *plan.regionProof;
    proof.lowerBound = std::max(proof.lowerBound, plan.lowerBound);
    if (plan.optimal())
        proof.provenBest = proof.regions;
}

} // namespace

Plan planTransfers(const MatchedPair& pair, const PlanOptions& options, const Progress& progress) {
    Partners partner = partnerEdges(pair.trees.left, pair.trees.right);
    const Regions regions(pair.trees, partner, progress);
    Plan plan{.regionProof = RegionProof{}};
    if (options.method == Method::Contract) {
        plan = planByContraction(pair, regions, progress);
    } else if (regions.size() > 0) {
        const double effort = std::fmin(std::fmax(options.effort, 0), 1e9);
        const CanonicalNumbering numbering(pair, progress);
        plan = planBySearch(pair, regions, numbering, effort, progress);
        if (!plan.optimal() && regions.size() < mostSmallEnds / 2)
            tighten(plan, pair, spanOf(pair, regions, std::move(partner), progress)[0], numbering,
                    effort, progress);
        // The search knows sets of taxa by 64-bit sums; this check does not rest on them.
        verifyPlan(pair, plan, progress);
    }
    // Which edges are shared would depend on how the copies were paired.
    if (pair.hasRepeatedNames())
        plan.regionProof.reset();
    completeProof(plan);
    progress.report(1);
    return plan;
}

} // namespace regraft
