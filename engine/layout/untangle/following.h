#pragma once

#include "engine/layout/untangle/region.h"
#include "engine/transform/budget.h"

namespace regraft::untangling {

/// How a node orders its children while the other tree stands still. The best order at one node
/// is then independent of all others.
enum class Rule {
    /// By the mean rank of their taxa in the other tree. Equals keep their order.
    Means,
    /// Two children by their crossings, more by their means. Equals keep their order.
    ExactPairs,
    /// Any number by their crossings, which never grow. Equals return to the order of the input.
    Crossings,
};

/// Reorders one tree to suit the other. False if nothing changed. Means takes near-linear time,
/// the other rules time in proportion to the pathLength.
bool follow(Region& region, Side side, Rule rule, Budget& budget);

/// Whether the budget allows for a rule other than Means.
bool canFollow(const RegionTree& tree, const Budget& budget);

} // namespace regraft::untangling
