#pragma once

#include "engine/layout/outline.h"
#include "engine/layout/untangle/region.h"

namespace regraft::untangling {

/// The clades that two outlines share as they are drawn, and the regions between them. O(n).
class SharedClades {
public:
    /// The outlines must outlive it.
    SharedClades(const Sides<Outline>& outlines, TaxonId taxonCount);

    /// For each node, the node of the other outline with the same taxa, or noNode.
    const std::vector<NodeId>& partners(Side side) const { return partner_[side]; }

    /// The shared clades whose children differ, as nodes of the left outline.
    std::vector<NodeId> differingClades() const;

    /// Fills `region` with the one below a shared clade of the left outline.
    void extract(NodeId clade, Region& region);

private:
    NodeId taxaOf(Side side, NodeId node) const;
    void extractSide(Side side, NodeId top, RegionTree& tree);

    const Sides<Outline>& outlines_;
    Sides<std::vector<NodeId>> partner_;
    std::vector<NodeId> leavesBefore_; ///< In the left outline.
    std::vector<NodeId> endOf_;        ///< By left node: its number in the latest region.
    std::vector<NodeId> visited_;
    std::vector<NodeId> orphans_;
};

} // namespace regraft::untangling
