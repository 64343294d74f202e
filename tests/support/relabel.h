#pragma once

#include "engine/tree/tree_builder.h"

namespace regraft::testing {

/// The tree with `length(node)` on each edge.
template <typename Length>
Tree withLengths(const Tree& tree, Length length) {
    TreeBuilder builder(tree);
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.takeLabels(builder.add(tree.parent(node)), node);
        if (node > 0)
            builder.setLength(node, length(node));
    }
    return std::move(builder).finish();
}

/// A random tree with its leaves t0, t1, … renamed to t0 … t(names - 1) in turn.
inline Tree withNamesRepeated(const Tree& tree, NodeId names) {
    TreeBuilder builder;
    for (NodeId node = 0; node < tree.size(); ++node) {
        builder.setLength(builder.add(tree.parent(node)), tree.length(node));
        if (tree.isLeaf(node)) {
            const auto number = std::stoul(std::string(tree.name(node).substr(1)));
            builder.setName(node, 't' + std::to_string(number % names));
        }
    }
    return std::move(builder).finish();
}

} // namespace regraft::testing
