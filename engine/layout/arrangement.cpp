#include "engine/layout/arrangement.h"

#include "engine/base/parallel.h"
#include "engine/layout/drawn_roots.h"
#include "engine/layout/untangle.h"

namespace regraft {
namespace {

Outline withRotations(const Outline& outline, const std::set<CladeKey>& rotated,
                      const std::vector<CladeKey>& taxonKeys) {
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    std::vector<double> order(outline.size());
    for (NodeId node = 1; node < outline.size(); ++node)
        if (rotated.contains(keys[outline.nodes[node].parent]))
            order[node] = -static_cast<double>(node);
    return sortedBy(outline, order);
}

} // namespace

Arrangement arrange(const MatchedPair& pair, const Comparison& comparison,
                    const OrderChoices& choices, const Progress& progress) {
    Arrangement result{drawnRoots(pair, comparison, choices.ownRoot)};
    Sides<Outline> outlines;
    Sides<bool> free;
    forBothSides(pair.taxonCount(), [&](Side side) {
        const Outline written = outlineOf(pair.trees[side], result.roots[side], pair.rooted);
        progress.throwIfCancelled();
        outlines[side] = ladderised(written, choices.order[side] != LeafOrder::LargeCladesFirst);
        free[side] = choices.order[side] == LeafOrder::Untangled;
    });
    progress.report(0.2);
    outlines = untangled(std::move(outlines), free, pair.taxonCount(), progress);
    progress.report(0.8);
    result.taxonKeys = taxonKeys(pair);
    progress.throwIfCancelled();
    forBothSides(pair.taxonCount(), [&](Side side) {
        if (!choices.rotated[side].empty())
            outlines[side] = withRotations(outlines[side], choices.rotated[side], result.taxonKeys);
        result.ranks[side] = ranksOf(outlines[side], pair.taxonCount());
    });
    progress.throwIfCancelled();
    result.crossings = countCrossings(outlines.left, result.ranks.right);
    return result;
}

} // namespace regraft
