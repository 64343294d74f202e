#pragma once

#include "engine/layout/untangle/region.h"
#include "engine/transform/budget.h"

namespace regraft::untangling {

/// The order of a region with the fewest crossings so far.
class BestOrder {
public:
    BestOrder(Region& region, std::uint64_t crossings, Budget& budget)
        : region_(region), order_{region.left.order, region.right.order}, crossings_(crossings),
          budget_(budget) {}

    std::uint64_t crossings() const { return crossings_; }

    /// Takes the region's present order if it is better, and says so; otherwise the region goes
    /// back. With `takeEqual` it stays if it is as good.
    bool offer(bool takeEqual) {
        budget_.spend(15 * std::uint64_t{region_.left.endCount} + 50);
        const std::uint64_t count = crossingsOf(region_);
        const bool isBetter = count < crossings_;
        for (const Side side : bothSides)
            if (isBetter || (takeEqual && count == crossings_))
                order_[side] = region_[side].order;
            else
                region_[side].order = order_[side];
        crossings_ = std::min(crossings_, count);
        return isBetter;
    }

private:
    Region& region_;
    Sides<std::vector<NodeId>> order_;
    std::uint64_t crossings_;
    Budget& budget_;
};

} // namespace regraft::untangling
