#include "tests/support/scrambled_trees.h"

#include "engine/tree/tree_builder.h"

#include <array>
#include <numeric>

namespace regraft::testing {

Tree scrambled(const Tree& tree, Random& random) {
    const bool rootVanishes = tree.childCount(0) == 2;
    std::vector<NodeId> source(tree.size());
    std::iota(source.begin(), source.end(), 0);
    std::array<std::vector<NodeId>, 2> earlier; // Inner nodes and leaves.
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (rootVanishes && tree.parent(node) == 0)
            continue;
        std::vector<NodeId>& alike = earlier[tree.isLeaf(node) ? 1 : 0];
        alike.push_back(node);
        std::swap(source[node], source[alike[below(random, alike.size())]]);
    }
    TreeBuilder builder(tree);
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.setLength(builder.add(tree.parent(node)), tree.length(source[node]));
        builder.takeLabels(node, source[node]);
    }
    return std::move(builder).finish();
}

} // namespace regraft::testing
