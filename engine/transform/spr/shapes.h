#pragma once

#include "engine/compare/matched_pair.h"
#include "engine/tree/ancestors.h"

namespace regraft::spr {

// In this folder an AnchoredTree is read as rooted at node 0, and has no labels. Where taxon 0
// hangs on node 0, it marks the root.

/// By taxon, a number below the count of taxa that is equal for the taxa of one component.
using Partition = std::vector<TaxonId>;

std::vector<NodeId> parentsOf(const Tree& tree);

struct Renumbered {
    AnchoredTree tree;
    std::vector<NodeId> source; ///< By node, its index among the given parents.
};

/// The tree that joins `leaves`, which become the taxa in their order. Nodes with one child
/// vanish, and children are ordered by their lowest taxon, so equal trees come out equal.
Renumbered treeOf(std::span<const NodeId> parent, std::span<const NodeId> leaves);

/// Both trees on some of their taxa, which are numbered anew in the given order.
Sides<AnchoredTree> restrictedTo(const Sides<AnchoredTree>& trees, std::span<const TaxonId> taxa);

/// Adds to the sorted `nodes` their common ancestors, and gives each one's parent as an index.
void induceSubtree(const AncestorIndex& ancestors, std::vector<NodeId>& nodes,
                   std::vector<NodeId>& parent);

/// The tree with a new taxon 0 hung at `root`; the others count from 1. Sources past the size of
/// `unrooted` are new nodes.
Renumbered withRootTaxon(const AnchoredTree& unrooted, RootPlace root);

} // namespace regraft::spr
