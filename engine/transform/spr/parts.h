#pragma once

#include "engine/compare/regions.h"
#include "engine/transform/spr/local_search.h"

namespace regraft::spr {

/// A region as two rooted trees. Taxon 0 is the end toward the root, and hangs on node 0.
struct Part {
    std::size_t index;
    bool isTop;
    Sides<AnchoredTree> trees;
    Ends ends;
};

/// Two trees cut at the clades that they share once each has resolved the other's polytomies.
/// At most one component crosses such an edge, so the parts are solved one by one.
class Parts {
public:
    Parts(const Sides<AnchoredTree>& trees, const Progress& progress);

    std::size_t size() const { return regions_.size(); }

    /// Goes from the leaves up. `solve` tells whether the part is detachable: whether it needs no
    /// more cuts with its root alone. The part above may then leave that end out for free.
    /// Returns which left nodes are.
    std::vector<bool> solveUpward(const Stage& stage,
                                  const std::function<bool(const Part&, Budget&)>& solve) const;

    /// Joins the parts' forests. Where a detachable end is alone, its part's root is.
    Partition joined(const std::vector<ByRoot<Partition>>& forests,
                     const std::vector<bool>& detachable) const;

private:
    Part part(std::size_t index, const std::vector<bool>& detachable) const;
    NodeId topOf(std::size_t index) const;

    Sides<AnchoredTree> trees_;
    Sides<std::vector<NodeId>> partner_;
    Regions regions_;
    std::vector<NodeId> taxaBelow_;
};

} // namespace regraft::spr
