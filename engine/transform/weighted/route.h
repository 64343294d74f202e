#pragma once

#include "engine/transform/weighted/sliding_tree.h"

namespace regraft::weighted {

/// The slides that turn the left tree of a region into the right one. The left tree's nodes keep
/// their ids, and new nodes have higher ones.
struct Route {
    Slides slides;
    NodeId idLimit = 0;
    std::vector<NodeId> lastNeighbour; ///< Of each end, after all slides.
};

/// Follows the schedule in the left tree, and then backwards in the right. The region's lengths
/// must be just those that the schedule uses up.
Route routeOf(const Region& region, const Schedule& schedule, const Progress& progress);

/// Writes the routes of the regions, upper ones first, as transfers of the whole left tree.
class StepWriter {
public:
    StepWriter(const Tree& left, const UnitLengths& units, std::vector<Transfer>& steps);

    /// Slides that carry one subtree onward become one transfer.
    void write(const Region& region, Route route, const Progress& progress);
    /// Of all that was written.
    Units cost() const { return cost_; }

private:
    std::vector<NodeId> idsInTree(const Region& region, NodeId idLimit) const;
    Transfer joined(std::span<const Slide> slides, std::vector<NodeId>& id);

    const UnitLengths& units_;
    std::vector<Transfer>& steps_;
    std::vector<NodeId> upperNode_; ///< Where each edge of the left tree hangs by now.
    NodeId nextId_;
    Units cost_ = 0;
};

} // namespace regraft::weighted
