#include "engine/transform/step_tree.h"

#include "engine/compare/anchoring.h"
#include "engine/transform/intermediate_tree.h"

namespace regraft {

Tree treeAtStep(const MatchedPair& pair, const Plan& plan, std::size_t steps) {
    const Side nearest = steps > 0 && steps >= plan.size() ? Side::Right : Side::Left;
    const AnchoredTree& original = pair.trees[nearest];
    if (!plan.weighted && (steps == 0 || nearest == Side::Right))
        return unanchored(original, pair.rooted, original.writtenRoot);

    Replay replay(pair.trees.left, plan.lengths.left);
    for (std::size_t step = 0; step < std::min(steps, plan.size()); ++step)
        replay.apply(plan, step);
    const IntermediateTree reached = intermediateTree(pair, replay);
    return unanchored(reached.tree, pair.rooted,
                      reached.placeLike(pair, nearest, original.writtenRoot));
}

} // namespace regraft
