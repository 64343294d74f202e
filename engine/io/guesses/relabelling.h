#pragma once

#include "engine/tree/tree_builder.h"

namespace regraft::io {

/// A builder that already holds the whole of `tree`, with the same node numbers.
inline TreeBuilder copyForRelabelling(const Tree& tree) {
    TreeBuilder builder(tree);
    builder.reserve(tree.size());
    if (!tree.empty())
        builder.addSubtree(0, noNode);
    return builder;
}

/// Gives `node` the annotations that it has in `tree`, and one more.
inline void annotate(TreeBuilder& builder, const Tree& tree, NodeId node, Annotation added) {
    std::vector<Annotation> annotations = tree.annotations(node);
    annotations.push_back(added);
    builder.setAnnotations(node, annotations);
}

} // namespace regraft::io
