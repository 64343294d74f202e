#pragma once

#include "engine/explain/indexed_pair.h"
#include "engine/explain/strong_support.h"

namespace regraft::findings {

/// How well an edge is supported. In a tree without supports every edge counts as strong, so that
/// the other tree decides the order.
enum class Firmness : std::uint8_t { Weak, Moderate, Strong };

/// Some edges of each tree, hung from the drawn roots, and the groups of taxa that they arrange.
struct Tangle {
    struct Node {
        NodeId parent = noNode;
        NodeId edge = noNode; ///< In the pair's tree.
        float support = -1;
        Firmness firmness = Firmness::Weak;
    };
    /// A group of taxa that is treated as one leaf.
    struct Tip {
        TaxonId id = 0;
        TaxonId size = 0;
        Sides<NodeId> above;
    };

    Sides<std::vector<Node>> trees; ///< The inner nodes in preorder. Node 0 is the root.
    std::vector<Tip> tips;          ///< Those of each left clade stand together.
    /// Whether some taxon lies outside any two clades that overlap. If not, two clades may overlap
    /// only because the trees are drawn from different roots.
    bool hasOutgroup = false;
};

/// `edges` are in preorder, and each hangs on another of them or on one common node. Each tip comes
/// with the lowest of the edges above it in each tree, or 0.
Tangle tangleOf(const IndexedPair& index, Sides<std::span<const NodeId>> edges,
                std::vector<Tangle::Tip> tips, const StrongSupports& strong);

/// The tangle of the tips whose mark is `wanted`. Of edges that then coincide, the one with the
/// highest support stays.
Tangle restricted(const Tangle& tangle, const std::vector<bool>& marks, bool wanted = true);

} // namespace regraft::findings
