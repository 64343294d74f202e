#include "engine/transform/nni/construction.h"

#include "engine/transform/nni/yard.h"

namespace regraft::nni {

void construct(const Patch& patch, const SwapSink& sink, const Progress& progress) {
    const SwapSink watched = [&](const Swap& swap) {
        progress.throwIfCancelled();
        sink(swap);
    };
    const Sides<NodeId> hub = chooseHubs(patch);
    progress.throwIfCancelled();
    Ladder ladder = toLadder(patch, Side::Left, hub.left, watched);
    Swaps fromTarget;
    Ladder target = toLadder(patch, Side::Right, hub.right, [&](const Swap& swap) {
        progress.throwIfCancelled();
        fromTarget.push_back(swap);
    });
    alignTips(ladder, target, watched);
    const std::vector<NodeId> leftEdge =
        sortLadder(trainOf(patch, ladder, target, progress), ladder, target, watched);
    for (auto swap = fromTarget.rbegin(); swap != fromTarget.rend(); ++swap)
        watched({leftEdge[swap->edge], leftEdge[swap->a], leftEdge[swap->b]});
}

Tally tallyConstruction(const Patch& patch, const Progress& progress) {
    Tally tally;
    const auto count = [&](const Swap& swap) { tally += {patch.trees.left.cost[swap.edge], 1}; };
    construct(patch, count, progress);
    return tally;
}

} // namespace regraft::nni
