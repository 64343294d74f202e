#pragma once

#include "engine/transform/nni/ladder.h"

namespace regraft::nni {

// A place is a position in the target ladder, counted from the tip away from the hub.

/// An end, and the place where it belongs.
struct Load {
    NodeId end = noNode;
    NodeId place = noNode;
};

/// A node of a ladder, with its ends and its edge toward the hub.
struct Car {
    NodeId edge = noNode;
    NodeId place = noNode;     ///< Where the edge belongs: a place with its cost.
    NodeId nodePlace = noNode; ///< Where the node belongs: a place with its degree.
    NodeId firstLoad = 0;      ///< The node's ends are the loads from here to before `lastLoad`.
    NodeId lastLoad = 0;
};

/// A ladder without its hub and its last end, by present place.
struct Train {
    std::vector<Car> cars;
    std::vector<Load> loads;
};

/// Where there is a choice, an edge, its node and one of its ends get the same place.
Train trainOf(const Patch& patch, const Ladder& ladder, const Ladder& target,
              const Progress& progress);

} // namespace regraft::nni
