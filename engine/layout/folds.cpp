#include "engine/layout/folds.h"
#include "engine/layout/chosen_groups.h"

#include <bit>

namespace regraft {
namespace {

/// For each node of the left outline, whether the right tree has the same subtree.
std::vector<bool> identicalSubtrees(const MatchedPair& pair, const EdgeMatches& edges,
                                    const Outline& outline) {
    const Tree& right = pair.trees.right.tree;
    std::vector<bool> identical(outline.size(), true);
    for (NodeId node = outline.size(); node-- > 1;) {
        const Outline::Node& here = outline.nodes[node];
        const NodeId partner = edges.partner[here.edge];
        if (partner == noNode || edges.status[here.edge] != EdgeStatus::Shared) {
            identical[node] = false;
        } else if (!outline.isLeaf(node)) {
            const NodeId below = right.subtreeEnd(partner) - partner;
            if (here.size != (here.turned() ? right.size() - below : below))
                identical[node] = false;
        }
        if (!identical[node])
            identical[here.parent] = false;
    }
    return identical;
}

std::vector<CladeKey> identicalClades(const MatchedPair& pair, const Comparison& comparison,
                                      RootPlace leftRoot, const std::vector<CladeKey>& taxonKeys) {
    const Outline outline = outlineOf(pair.trees.left, leftRoot, pair.rooted);
    const std::vector<bool> identical = identicalSubtrees(pair, comparison.edges.left, outline);
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    std::vector<CladeKey> largest;
    for (NodeId node = pair.rooted ? 2 : 1; node < outline.size();
         node = identical[node] ? outline.end(node) : node + 1)
        if (identical[node] && !outline.isLeaf(node))
            largest.push_back(keys[node]);
    return largest;
}

/// For each node, whether its leaves are all links of one leaf.
std::vector<bool> nodesOfOneLeaf(const Outline& outline, const std::vector<NodeId>& leafOf) {
    std::vector<bool> uniform(outline.size(), true);
    std::vector<TaxonId> someTaxon(outline.size(), noTaxon);
    for (NodeId node = outline.size(); node-- > 1;) {
        if (outline.isLeaf(node))
            uniform[node] = (someTaxon[node] = outline.nodes[node].taxon) != noTaxon;
        const NodeId above = outline.nodes[node].parent;
        if (!uniform[node] ||
            (someTaxon[above] != noTaxon && leafOf[someTaxon[above]] != leafOf[someTaxon[node]]))
            uniform[above] = false;
        someTaxon[above] = someTaxon[node];
    }
    return uniform;
}

FoldedTrait foldedTrait(const Trait& trait, Side side) {
    FoldedTrait folded{trait.values, trait.valueOf[side], trait.sizes(side)};
    std::vector<TaxonId> used = folded.sizes;
    std::erase(used, 0);
    if (used.size() > mostRowsOfGroups) {
        // A value often takes several rows, so only some can have their own.
        const auto firstRare = used.begin() + mostRowsOfGroups / 3;
        std::ranges::nth_element(used, firstRare, std::greater());
        const bool leavesSome = *firstRare < std::ranges::max(used);
        folded.leastCommon = leavesSome ? *firstRare + 1 : 0;
    }
    return folded;
}

std::vector<ValueTally> tallyValues(const Outline& outline, const FoldedTrait& trait) {
    std::vector<ValueTally> tallies(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        ValueTally& here = tallies[node];
        if (const TaxonId taxon = outline.nodes[node].taxon;
            taxon != noTaxon && (*trait.valueOf)[taxon] != noValue)
            here = {(*trait.valueOf)[taxon], 1,
                    trait.sizes[(*trait.valueOf)[taxon]] < trait.leastCommon};
        ValueTally& above = tallies[outline.nodes[node].parent];
        if (here.value != noValue)
            above = {above.value == noValue || above.value == here.value ? here.value
                                                                         : ValueTally::several,
                     above.taxa + here.taxa, above.allRare && here.allRare};
    }
    return tallies;
}

} // namespace

Folds::Folds(const MatchedPair& pair, const Comparison& comparison, RootPlace leftRoot,
             const std::vector<CladeKey>& taxonKeys, const FoldChoices& choices,
             const Trait* byTrait)
    : opened_(choices.opened), linked_{pair.trees.left.linked, pair.trees.right.linked} {
    for (const Side side : bothSides)
        if (byTrait != nullptr)
            traits_[side] = std::make_shared<const FoldedTrait>(foldedTrait(*byTrait, side));
    std::vector<CladeKey> keys;
    if (byTrait == nullptr && choices.foldsIdentical(pair.taxonCount()))
        keys = identicalClades(pair, comparison, leftRoot, taxonKeys);
    std::erase_if(keys, [&](CladeKey key) { return choices.opened.contains(key); });
    keys.insert(keys.end(), choices.folded.begin(), choices.folded.end());
    if (!keys.empty())
        slots_.resize(std::bit_ceil(2 * keys.size()));
    for (const CladeKey key : keys)
        slots_[slotFor(key)] = key;
}

std::size_t Folds::slotFor(CladeKey key) const {
    std::size_t at = key & (slots_.size() - 1);
    while (slots_[at] != 0 && slots_[at] != key)
        at = (at + 1) & (slots_.size() - 1);
    return at;
}

FoldMarks Folds::marks(Side side, const Outline& outline,
                       const std::vector<CladeKey>& taxonKeys) const {
    if (slots_.empty() && !traits_[side] && !linked_[side])
        return {};
    std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    const std::vector<bool> isOneLeaf =
        linked_[side] ? nodesOfOneLeaf(outline, linked_[side]->leafOf) : std::vector<bool>();
    std::vector<ValueTally> tallies =
        traits_[side] ? tallyValues(outline, *traits_[side]) : std::vector<ValueTally>();
    std::vector<Fold> folds(outline.size(), Fold::None);
    // Opening a fold of rare values shows each value, and opening one of those shows its taxa.
    NodeId rareOpenUntil = 0;
    NodeId valueOpenUntil = 0;
    const auto foldsByValue = [&](NodeId node) {
        const bool isPool = tallies[node].value == ValueTally::several;
        NodeId& openUntil = isPool ? rareOpenUntil : valueOpenUntil;
        if ((isPool && !tallies[node].allRare) || node < openUntil || keys[node] == 0)
            return false;
        if (opened_.contains(keys[node]))
            openUntil = outline.end(node);
        return node >= openUntil;
    };
    for (NodeId node = 1; node < outline.size();
         node = folds[node] != Fold::None ? outline.end(node) : node + 1) {
        if (keys[node] == keys[0])
            continue;
        if (traits_[side] && foldsByValue(node))
            folds[node] = Fold::Value;
        else if (outline.isLeaf(node))
            continue;
        else if (linked_[side] && isOneLeaf[node])
            folds[node] = Fold::Leaf;
        else if (!slots_.empty() && slots_[slotFor(keys[node])] != 0)
            folds[node] = Fold::Clade;
    }
    return {std::move(folds), std::move(tallies), traits_[side], std::move(keys)};
}

} // namespace regraft
