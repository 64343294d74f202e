#pragma once

#include "engine/base/hash.h"
#include "engine/base/key_index.h"
#include "engine/transform/nni/problem.h"

#include <bit>

namespace regraft::nni {

using Hash = std::uint64_t;

/// One tree of a problem, which swaps change in place. Cheap to copy.
///
/// Each edge has a signature: a hash of its cost, and of the ends, degrees and costs below it. A
/// swap changes only that of its own edge. Signatures steer the searches; whether a search has
/// arrived is checked without them.
class EditableTree {
public:
    EditableTree(const Problem& problem, Side side);

    NodeId parent(NodeId edge) const { return edges_[edge].parent; }
    NodeId firstChild(NodeId edge) const { return edges_[edge].firstChild; }
    NodeId nextSibling(NodeId edge) const { return edges_[edge].nextSibling; }
    std::vector<NodeId> parents() const;

    Hash signature(NodeId edge) const { return sealed(edge, edges_[edge].contents); }
    /// Of the swap's edge. The swap is one from forEachSwap.
    Hash signatureAfter(const Swap& swap) const { return sealed(swap.edge, contentsAfter(swap)); }

    /// No fewer than forEachSwap visits.
    double swapCount(NodeId edge) const {
        return (edges_[parent(edge)].children + 0.0) * edges_[edge].children;
    }

    /// Visits the swaps across an inner edge that lead to different trees; `b` is below the edge.
    template <typename Visit>
    void forEachSwap(NodeId edge, Visit visit) const {
        const NodeId above = parent(edge);
        const bool wide = edges_[above].children + edges_[edge].children > 4;
        for (NodeId b = firstChild(edge); b != noNode; b = nextSibling(b)) {
            for (NodeId a = firstChild(above); a != noNode; a = nextSibling(a))
                if (a != edge)
                    visit(Swap{edge, a, b});
            if (wide)
                visit(Swap{edge, above, b});
        }
    }

    /// `swap.b` is below the edge.
    void apply(const Swap& swap);

private:
    struct Edge {
        NodeId parent = noNode;
        NodeId firstChild = noNode;
        NodeId nextSibling = noNode;
        NodeId children = 0;
        Hash contents = 0; ///< A sum of tokens for the edge and everything below it.
    };

    /// Adding 0 turns -0 into 0.
    Hash costToken(NodeId edge) const {
        return scrambled(~std::bit_cast<Hash>((*cost_)[edge] + 0.0));
    }
    /// Tells the edge's own cost from those below it, which the sum alone does not.
    Hash sealed(NodeId edge, Hash contents) const { return contents + scrambled(costToken(edge)); }
    Hash contentsAfter(const Swap& swap) const;
    void exchange(NodeId a, NodeId b);
    NodeId& linkTo(NodeId edge);

    const std::vector<double>* cost_;
    std::vector<Edge> edges_;
};

/// The signatures of the inner edges of the problem's right tree.
KeyIndex targetSignatures(const Problem& problem);

} // namespace regraft::nni
