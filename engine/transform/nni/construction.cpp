#include "engine/transform/nni/construction.h"

namespace regraft::nni {

void construct(const Problem& problem, const SwapSink& sink, const Progress& progress) {
    const SwapSink watched = [&](const Swap& swap) {
        progress.throwIfCancelled();
        sink(swap);
    };
    const Sides<NodeId> hub = chooseHubs(problem);
    progress.throwIfCancelled();
    Ladder ladder = toLadder(problem, Side::Left, hub.left, watched);
    Swaps fromTarget;
    Ladder target = toLadder(problem, Side::Right, hub.right, [&](const Swap& swap) {
        progress.throwIfCancelled();
        fromTarget.push_back(swap);
    });
    alignTips(ladder, target, watched);
    const std::vector<NodeId> leftEdge =
        sortLadder(placeLadder(problem, ladder, target, progress), ladder, target, watched);
    for (auto swap = fromTarget.rbegin(); swap != fromTarget.rend(); ++swap)
        watched({leftEdge[swap->edge], leftEdge[swap->a], leftEdge[swap->b]});
}

} // namespace regraft::nni
