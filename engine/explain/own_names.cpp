#include "engine/explain/own_names.h"

#include "engine/tree/tree_builder.h"

namespace regraft {

void applyOwnNames(MatchedPair& pair, const OwnNames& names) {
    if (names.empty())
        return;
    for (const Side side : bothSides) {
        Tree& tree = pair.trees[side].tree;
        std::vector<CladeKey> below(tree.size());
        for (NodeId node = tree.size(); node-- > 1;) {
            if (tree.isLeaf(node))
                below[node] = keyOfName(tree.name(node));
            below[tree.parent(node)] += below[node];
        }
        TreeBuilder builder(tree);
        builder.addSubtree(0, noNode);
        for (NodeId node = 1; node < tree.size(); ++node) {
            if (const auto own = names.find(below[node]); own != names.end() && !tree.isLeaf(node))
                builder.setName(node, own->second);
            if (const auto own = names.find(below[0] - below[node]); own != names.end())
                builder.setOuterName(node, own->second);
        }
        tree = std::move(builder).finish();
    }
}

} // namespace regraft
