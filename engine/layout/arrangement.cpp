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

bool isFreeToUntangle(const OrderChoices& choices, Side side) {
    return choices.order[side] == LeafOrder::Untangled && !choices.kept[side];
}

Outline beforeUntangling(const MatchedPair& pair, Side side, const Arrangement& arrangement,
                         const OrderChoices& choices) {
    Outline sorted = ladderised(outlineOf(pair.trees[side], arrangement.roots[side], pair.rooted),
                                choices.order[side] != LeafOrder::LargeCladesFirst);
    if (choices.order[side] == LeafOrder::Untangled && choices.kept[side])
        return inKeptOrder(sorted, *choices.kept[side], arrangement.taxonKeys);
    return sorted;
}

void rotateAndRank(Outline& outline, Side side, const OrderChoices& choices,
                   Arrangement& arrangement) {
    if (!choices.rotated[side].empty())
        outline = withRotations(outline, choices.rotated[side], arrangement.taxonKeys);
    arrangement.ranks[side] = ranksOf(outline, static_cast<TaxonId>(arrangement.taxonKeys.size()));
}

} // namespace

std::vector<CladeKey> Arrangement::keysInOrder(Side side) const {
    std::vector<CladeKey> keys(ranks[side].size());
    for (TaxonId taxon = 0; taxon < keys.size(); ++taxon)
        keys[ranks[side][taxon]] = taxonKeys[taxon];
    return keys;
}

Arrangement arrange(const MatchedPair& pair, const Comparison& comparison,
                    const OrderChoices& choices, const Progress& progress) {
    return arrangeFrom(pair, drawnRoots(pair, comparison, choices.ownRoot), choices, progress);
}

Arrangement arrangeFrom(const MatchedPair& pair, Sides<RootPlace> roots,
                        const OrderChoices& choices, const Progress& progress) {
    Arrangement result{.roots = roots, .taxonKeys = taxonKeys(pair)};
    Sides<Outline> outlines;
    forBothSides(pair.taxonCount(), [&](Side side) {
        outlines[side] = beforeUntangling(pair, side, result, choices);
    });
    progress.report(0.2);
    outlines =
        untangled(std::move(outlines),
                  {isFreeToUntangle(choices, Side::Left), isFreeToUntangle(choices, Side::Right)},
                  pair.taxonCount(), progress);
    progress.report(0.8);
    forBothSides(pair.taxonCount(),
                 [&](Side side) { rotateAndRank(outlines[side], side, choices, result); });
    progress.throwIfCancelled();
    result.crossings = countCrossings(outlines.left, result.ranks.right);
    return result;
}

Arrangement arrangeLeftTree(const MatchedPair& pair, RootPlace root, const OrderChoices& choices) {
    Arrangement result{.roots = {root}, .taxonKeys = taxonKeys(pair)};
    Outline outline = beforeUntangling(pair, Side::Left, result, choices);
    rotateAndRank(outline, Side::Left, choices, result);
    return result;
}

} // namespace regraft
