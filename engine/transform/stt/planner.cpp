#include "engine/compare/splits.h"
#include "engine/transform/planners.h"
#include "engine/transform/regions.h"
#include "engine/transform/replay.h"
#include "engine/transform/stt/puzzle.h"

#include <algorithm>

namespace regraft {
namespace {

using namespace stt;

Puzzle puzzleOf(const Region& region) {
    Puzzle puzzle{region.ends};
    for (const Side side : bothSides)
        puzzle.trees[side].assign(region.trees[side].parent.begin(),
                                  region.trees[side].parent.end());
    return puzzle;
}

/// One move for each split to gain, and one more for each region that starts out binary.
NodeId regionBound(const Regions& regions) {
    Sides<NodeId> bound;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        const Region region = regions[index];
        for (const Side side : bothSides)
            bound[side] += region.innerEdges(opposite(side)) +
                           (region.innerEdges(side) + 3 == region.ends ? 1 : 0);
    }
    return std::max(bound.left, bound.right);
}

void appendSteps(const Region& region, Steps steps, Replay& replay, Plan& plan) {
    std::vector<NodeId> id(region.trees.left.node.begin(), region.trees.left.node.end());
    id[0] = replay.parent(id[region.ends]);
    for (Transfer& step : steps) {
        step.subtree = id[step.subtree];
        for (NodeId& node : step.path)
            node = id[node];
        if (step.toward != noNode) {
            step.toward = id[step.toward];
            step.newNode = id.emplace_back(replay.idLimit());
        }
        plan.cost += replay.apply(step);
        plan.transfers.push_back(std::move(step));
    }
}

} // namespace

Plan planTransfers(const MatchedPair& pair, const PlanOptions& /*options*/,
                   const Progress& progress) {
    const Regions regions(pair.trees, partnerEdges(pair.trees.left, pair.trees.right), progress);
    Plan plan;
    plan.lowerBound = regionBound(regions);
    Replay replay(pair.trees.left);
    for (std::size_t index = 0; index < regions.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(regions.size()));
        appendSteps(regions[index], contractAndExpand(puzzleOf(regions[index])), replay, plan);
    }
    progress.report(1);
    return plan;
}

} // namespace regraft
