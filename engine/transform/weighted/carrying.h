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
Route carryOut(const Region& region, const Schedule& schedule, const Progress& progress);

} // namespace regraft::weighted
