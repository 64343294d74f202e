#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// A point on the edge above `edge`: `fraction` is 0 at that node and 1 at its parent.
struct RootPlace {
    NodeId edge = noNode;
    double fraction = 0.5;

    bool isAtNode() const { return fraction == 0 || fraction == 1; }
    bool operator==(const RootPlace&) const = default;
};

// The functions below take a tree without unary nodes (see withoutUnaryNodes). Lengths, supports
// and names stay on their splits, and an old root with two children vanishes.

/// The tree with a new root of two children at `place`.
Tree rerooted(const Tree& tree, RootPlace place);

struct RehungTree {
    Tree tree;
    RootPlace formerRoot;
    /// The leaves of `tree` in order, each as its position among the leaves of the original.
    std::vector<NodeId> leafOrder;
};

/// The tree rooted at the neighbour of `leaf`, with that leaf as node 1. Every node but the root
/// then stands for exactly one edge of the unrooted tree. Needs three leaves.
RehungTree rehungAtLeaf(const Tree& tree, NodeId leaf);

/// The middle of the longest path between two leaves. Without all lengths, every edge counts 1.
RootPlace midpoint(const Tree& tree);

/// The edge that comes nearest to parting the leaves in `inside` from those in `outside`, and of
/// equals the first. `allowed`, unless empty, limits the choice. All are indexed by node.
NodeId bestSeparatingEdge(const Tree& tree, const std::vector<bool>& inside,
                          const std::vector<bool>& outside, const std::vector<bool>& allowed = {});

} // namespace regraft
