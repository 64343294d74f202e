#include "engine/layout/folds.h"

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

} // namespace

Folds::Folds(const MatchedPair& pair, const Comparison& comparison, RootPlace leftRoot,
             const std::vector<CladeKey>& taxonKeys, const FoldChoices& choices) {
    std::vector<CladeKey> keys;
    if (choices.foldsIdentical(pair.taxonCount()))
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

std::vector<bool> Folds::marks(const Outline& outline,
                               const std::vector<CladeKey>& taxonKeys) const {
    if (slots_.empty())
        return {};
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    std::vector<bool> folded(outline.size());
    for (NodeId node = 1; node < outline.size(); node = folded[node] ? outline.end(node) : node + 1)
        folded[node] =
            !outline.isLeaf(node) && keys[node] != keys[0] && slots_[slotFor(keys[node])] != 0;
    return folded;
}

} // namespace regraft
