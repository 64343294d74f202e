#pragma once

#include "engine/layout/untangle/region.h"

namespace regraft::untangling {

/// A region on fewer ends, which stand for the others. It starts in the order of the whole.
class Reduction {
public:
    /// Ends that are siblings in both trees become one, again and again. That loses nothing: moving
    /// them all to the place of the one with fewest crossings for each taxon adds none.
    static Reduction withTwinsMerged(const Region& whole);

    /// At most `count` ends, evenly spaced among the taxa. It shows how the large clades lie.
    static Reduction sampled(const Region& whole, NodeId count);

    /// Gives the whole the order that `region` has now, where that says anything.
    void applyTo(Region& whole) const;

    Region region;

private:
    /// `taxa` is 0 for the ends that go.
    Reduction(const Region& whole, const std::vector<NodeId>& taxa, std::vector<NodeId> first,
              std::vector<NodeId> next);

    std::vector<NodeId> kept_;
    /// By end of the whole: lists of those that a kept end stands for, top to bottom.
    std::vector<NodeId> first_;
    std::vector<NodeId> next_;
};

} // namespace regraft::untangling
