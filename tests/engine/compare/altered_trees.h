#pragma once

#include "tests/support/random_trees.h"
#include "tests/support/relabel.h"

namespace regraft::testing {

/// The tree with each inner edge collapsed by the given chance.
inline Tree withPolytomies(const Tree& tree, NodeId percent, Random& random) {
    TreeBuilder builder(tree);
    std::vector<NodeId> copyOf(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node) {
        const NodeId above = node == 0 ? noNode : copyOf[tree.parent(node)];
        if (node > 0 && !tree.isLeaf(node) && below(random, 100) < percent) {
            copyOf[node] = above;
        } else {
            copyOf[node] = builder.add(above);
            builder.takeLabels(copyOf[node], node);
            builder.setLength(copyOf[node], tree.length(node));
        }
    }
    return std::move(builder).finish();
}

/// The same shape, with the lengths of some inner edges exchanged.
inline Tree withLengthsSwapped(const Tree& tree, NodeId swaps, Random& random) {
    std::vector<double> lengths(tree.size());
    std::vector<NodeId> inner;
    for (NodeId node = 1; node < tree.size(); ++node) {
        lengths[node] = tree.length(node);
        if (!tree.isLeaf(node))
            inner.push_back(node);
    }
    for (NodeId swap = 0; swap < swaps && !inner.empty(); ++swap) {
        const NodeId first = inner[below(random, inner.size())];
        std::swap(lengths[first], lengths[inner[below(random, inner.size())]]);
    }
    return withLengths(tree, [&](NodeId node) { return lengths[node]; });
}

} // namespace regraft::testing
