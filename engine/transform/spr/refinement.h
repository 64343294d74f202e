#pragma once

#include "engine/transform/spr/shapes.h"

namespace regraft::spr {

/// The parents in each tree once it has gained the other's clades that it does not contradict.
/// Its nodes keep their numbers, and the new ones follow. O(n).
Sides<std::vector<NodeId>> refinedParents(const Sides<AnchoredTree>& trees,
                                          const Progress& progress);

/// The components of an agreement forest as they lie in one tree. Their nodes are numbered on
/// their own: the taxa first, and then children before parents.
struct Embedding {
    std::vector<NodeId> parent; ///< noNode at the top of a component, and for taxon 0.
    std::vector<NodeId> host;   ///< The node of the tree.
    std::vector<NodeId> entry;  ///< The child of its parent's host that leads to it.
    /// By node of the tree, the highest node below it of the component that uses its edge.
    std::vector<NodeId> onEdge;

    Embedding(const AnchoredTree& in, const Partition& partition);
};

/// Both trees with just the polytomies resolved that the forest needs: then no two components
/// share a node, and each has the same shape in both. Sources past a tree's size are new nodes.
Sides<Renumbered> resolvedFor(const Sides<AnchoredTree>& trees, const Partition& partition,
                              const Progress& progress);

} // namespace regraft::spr
