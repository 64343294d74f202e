#include "tests/support/random_trees.h"

#include "engine/tree/collapse.h"
#include "engine/tree/tree_builder.h"

#include <numeric>
#include <utility>

namespace regraft::testing {
namespace {

/// Adds the nodes of a parent array in preorder, and calls `label(copy, node)` for each.
template <typename Label>
void addInPreorder(const std::vector<NodeId>& parent, TreeBuilder& builder, Label label) {
    std::vector<NodeId> firstChild(parent.size(), noNode);
    std::vector<NodeId> nextSibling(parent.size(), noNode);
    std::vector<std::pair<NodeId, NodeId>> waiting;
    for (NodeId node = 0; node < parent.size(); ++node) {
        if (parent[node] == noNode)
            waiting.emplace_back(node, noNode);
        else
            nextSibling[node] = std::exchange(firstChild[parent[node]], node);
    }
    while (!waiting.empty()) {
        const auto [node, above] = waiting.back();
        waiting.pop_back();
        const NodeId copy = builder.add(above);
        label(copy, node);
        for (NodeId child = firstChild[node]; child != noNode; child = nextSibling[child])
            waiting.emplace_back(child, copy);
    }
}

/// Leaves are the even nodes.
std::vector<NodeId> binaryShape(const TreeRecipe& recipe, Random& random) {
    std::vector<NodeId> parent{noNode};
    for (NodeId leaves = 1; leaves < recipe.leaves; ++leaves) {
        const auto fork = static_cast<NodeId>(parent.size());
        const NodeId split = recipe.shape == Shape::Uniform   ? below(random, fork)
                             : recipe.shape == Shape::Shallow ? 2 * below(random, leaves)
                                                              : fork - 1;
        parent.push_back(std::exchange(parent[split], fork));
        parent.push_back(fork);
    }
    return parent;
}

} // namespace

Tree randomTree(const TreeRecipe& recipe, Random& random) {
    std::vector<NodeId> names(recipe.leaves);
    std::iota(names.begin(), names.end(), 0);
    for (std::size_t i = names.size(); i > 1; --i)
        std::swap(names[i - 1], names[below(random, i)]);

    TreeBuilder builder;
    std::vector<bool> collapse;
    addInPreorder(binaryShape(recipe, random), builder, [&](NodeId copy, NodeId node) {
        if (node % 2 == 0)
            builder.setName(copy, 't' + std::to_string(names[node / 2]));
        if (recipe.lengths && copy > 0)
            builder.setLength(copy, (below(random, 100000) + 1) / 100000.0);
        collapse.push_back(recipe.shape == Shape::Star ||
                           below(random, 1000) < recipe.collapsed * 1000);
    });
    return withEdgesCollapsed(std::move(builder).finish(), collapse);
}

Tree afterInterchanges(const Tree& tree, std::size_t count, Random& random) {
    std::vector<NodeId> parent(tree.size());
    std::vector<std::vector<NodeId>> children(tree.size());
    std::vector<NodeId> inner;
    for (NodeId node = 0; node < tree.size(); ++node) {
        parent[node] = tree.parent(node);
        if (node > 0)
            children[parent[node]].push_back(node);
        if (node > 0 && !tree.isLeaf(node))
            inner.push_back(node);
    }
    for (std::size_t done = 0; done < count && !inner.empty();) {
        const NodeId lower = inner[below(random, inner.size())];
        std::vector<NodeId>& siblings = children[parent[lower]];
        NodeId& sibling = siblings[below(random, siblings.size())];
        if (sibling == lower)
            continue;
        NodeId& child = children[lower][below(random, children[lower].size())];
        std::swap(parent[sibling], parent[child]);
        std::swap(sibling, child);
        ++done;
    }
    TreeBuilder builder(tree);
    addInPreorder(parent, builder, [&](NodeId copy, NodeId node) {
        builder.setLength(copy, tree.length(node));
        builder.takeLabels(copy, node);
    });
    return std::move(builder).finish();
}

} // namespace regraft::testing
