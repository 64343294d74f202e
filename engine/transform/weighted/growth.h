#pragma once

#include "engine/transform/weighted/stretches.h"

namespace regraft::weighted {

// A region is taken apart from its ends. An end grows by using up an edge that it touches, while
// all else at that node is carried along the edge; this is free if there is nothing else. Ends
// that touch each other in both trees may be joined, and then grow as one. When all length is
// used up, the two trees have become the same.

/// One end of an edge of a RegionTree: twice its node at the lower end, one more at the upper.
using Half = std::uint32_t;
inline constexpr Half noHalf = noNode;

constexpr Half lowerHalf(NodeId edge) {
    return 2 * edge;
}
constexpr Half upperHalf(NodeId edge) {
    return 2 * edge + 1;
}
constexpr Half otherHalf(Half half) {
    return half ^ 1U;
}
constexpr NodeId edgeOf(Half half) {
    return half / 2;
}

/// `end` takes in the end `joined`, or else uses up `amount` of an edge, starting at `into`.
struct Growth {
    NodeId end = noNode;
    NodeId joined = noNode;
    Half into = noHalf;
    Units amount = 0;
};

struct Schedule {
    Sides<std::vector<Growth>> growths;
    Units cost = 0;
};

/// Prefers growth that is free in one of the trees. Makes up to `attempts` schedules, each a
/// variation on the cheapest so far, and returns the cheapest.
Schedule searchSchedule(const Region& region, std::size_t attempts, const Progress& progress);

} // namespace regraft::weighted
