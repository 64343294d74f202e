#pragma once

#include "engine/layout/untangle/shared_clades.h"

namespace regraft::untangling {

/// New orders for the children in two outlines, gathered region by region.
class Reordering {
public:
    /// Where a shared clade has the same children in both trees, the `follower` takes the order of
    /// the other. Every other region must be recorded.
    Reordering(const Sides<Outline>& outlines, const SharedClades& shared, Side follower);

    void record(const Region& region, const Sides<Outline>& outlines);

    void applyTo(Sides<Outline>& outlines, const Progress& progress) &&;

private:
    Sides<std::vector<NodeId>> offset_; ///< How far each node comes after its parent.
};

} // namespace regraft::untangling
