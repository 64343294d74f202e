#include "engine/layout/arrangement.h"

#include "engine/base/key_index.h"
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

/// Each node by the mean place of those of its taxa that have one.
Outline inKeptOrder(const Outline& outline, const std::vector<CladeKey>& kept,
                    const std::vector<CladeKey>& taxonKeys) {
    KeyIndex places(kept.size());
    for (const CladeKey key : kept)
        places.add(key);
    std::vector<double> sum(outline.size());
    std::vector<NodeId> count(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        const Outline::Node& here = outline.nodes[node];
        if (here.taxon != noTaxon && places.contains(taxonKeys[here.taxon])) {
            sum[node] = places.find(taxonKeys[here.taxon]);
            count[node] = 1;
        }
        sum[here.parent] += sum[node];
        count[here.parent] += count[node];
        sum[node] /= std::max(count[node], 1U);
    }
    return sortedBy(outline, sum);
}

} // namespace

std::vector<CladeKey> Arrangement::keysInOrder(Side side) const {
    std::vector<CladeKey> keys(taxonKeys.size());
    for (TaxonId taxon = 0; taxon < keys.size(); ++taxon)
        keys[ranks[side][taxon]] = taxonKeys[taxon];
    return keys;
}

Arrangement arrange(const MatchedPair& pair, const Comparison& comparison,
                    const OrderChoices& choices, const Progress& progress) {
    Arrangement result{drawnRoots(pair, comparison, choices.ownRoot)};
    result.taxonKeys = taxonKeys(pair);
    Sides<Outline> outlines;
    Sides<bool> free;
    forBothSides(pair.taxonCount(), [&](Side side) {
        const Outline written = outlineOf(pair.trees[side], result.roots[side], pair.rooted);
        progress.throwIfCancelled();
        outlines[side] = ladderised(written, choices.order[side] != LeafOrder::LargeCladesFirst);
        free[side] = choices.order[side] == LeafOrder::Untangled;
        if (free[side] && choices.kept[side]) {
            outlines[side] = inKeptOrder(outlines[side], *choices.kept[side], result.taxonKeys);
            free[side] = false;
        }
    });
    progress.report(0.2);
    outlines = untangled(std::move(outlines), free, pair.taxonCount(), progress);
    progress.report(0.8);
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
