#include "engine/layout/folds.h"

#include <algorithm>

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

} // namespace

Folds::Folds(const MatchedPair& pair, const Comparison& comparison, RootPlace leftRoot,
             const std::vector<CladeKey>& taxonKeys, const FoldChoices& choices)
    : keys_(choices.folded.begin(), choices.folded.end()) {
    if (!choices.foldsIdentical(pair.taxonCount()))
        return;
    const Outline outline = outlineOf(pair.trees.left, leftRoot, pair.rooted);
    const std::vector<bool> identical = identicalSubtrees(pair, comparison.edges.left, outline);
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    for (NodeId node = pair.rooted ? 2 : 1; node < outline.size();
         node = identical[node] ? outline.end(node) : node + 1)
        if (identical[node] && !outline.isLeaf(node) && !choices.opened.contains(keys[node]))
            keys_.push_back(keys[node]);
    std::ranges::sort(keys_);
}

std::vector<bool> Folds::marks(const Outline& outline,
                               const std::vector<CladeKey>& taxonKeys) const {
    if (keys_.empty())
        return {};
    const std::vector<CladeKey> keys = cladeKeys(outline, taxonKeys);
    std::vector<bool> folded(outline.size());
    for (NodeId node = 1; node < outline.size(); node = folded[node] ? outline.end(node) : node + 1)
        folded[node] = !outline.isLeaf(node) && std::ranges::binary_search(keys_, keys[node]);
    return folded;
}

} // namespace regraft
