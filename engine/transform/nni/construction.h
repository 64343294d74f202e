#pragma once

#include "engine/transform/nni/problem.h"

#include <functional>

namespace regraft::nni {

/// Receives swaps in the numbering of a problem.
using SwapSink = std::function<void(const Swap&)>;

/// Turns the left tree of the problem into the right one without search, in O(n log n) time for any
/// degrees. With b inner edges and degrees up to d, it uses each edge at most
/// (2d + 1) ceil(log2 b) + d + 3 times; ceil(log2 b) + 6 times if d is 3 and all costs are equal.
void construct(const Problem& problem, const SwapSink& sink, const Progress& progress);

// The rest are its stages.

/// A tree whose inner nodes lie on one path. Node 0, the hub, is at one end of it.
struct Ladder {
    std::vector<NodeId> edges;       ///< Edge i joins the nodes i and i + 1.
    std::vector<NodeId> ends;        ///< Node by node.
    std::vector<NodeId> firstEnd{0}; ///< For each node and one more, an index into `ends`.

    NodeId lastNode() const { return static_cast<NodeId>(edges.size()); }
    std::span<const NodeId> endsOn(NodeId node) const {
        return {ends.data() + firstEnd[node], ends.data() + firstEnd[node + 1]};
    }
    /// By end.
    std::vector<NodeId> nodesOfEnds() const;
};

/// A node of the lowest degree in each tree; the two have as many ends in common as may be.
Sides<NodeId> chooseHubs(const Problem& problem);

/// Rotates one tree of the problem into a ladder, using each edge at most once.
Ladder toLadder(const Problem& problem, Side side, NodeId hub, const SwapSink& sink);

/// Gives the hub the ends that it has in `target`, and makes the last end of both ladders the
/// same. Uses each edge at most as often as the hub has neighbours.
void alignTips(Ladder& ladder, Ladder& target, const SwapSink& sink);

// A place is a position in the target ladder, counted from the tip away from the hub.

/// An end, and the place where it belongs.
struct PlacedEnd {
    NodeId end = noNode;
    NodeId place = noNode;
};

/// What is sorted: a node of a ladder, with its ends and its edge toward the hub.
struct Item {
    NodeId edge = noNode;
    NodeId place = noNode;     ///< Where the edge belongs: a place with its cost.
    NodeId nodePlace = noNode; ///< Where the node belongs: a place with its degree.
    NodeId firstEnd = 0;       ///< Its ends are from here to before `lastEnd`.
    NodeId lastEnd = 0;
};

/// A ladder without its hub and its last end, by present place.
struct PlacedLadder {
    std::vector<Item> items;
    std::vector<PlacedEnd> ends;
};

/// Where there is a choice, an edge, its node and one of its ends get the same place.
PlacedLadder placeLadder(const Problem& problem, const Ladder& ladder, const Ladder& target,
                         const Progress& progress);

/// Turns `ladder` into `target`, whose tips are aligned, by sorting it on three stacks that meet
/// at the hub. With b edges and degrees up to d, it uses each edge at most
/// (2d + 1) ceil(log2 b) + 1 times. Returns, for each edge of `target`, the left edge in its place.
std::vector<NodeId> sortLadder(PlacedLadder placed, const Ladder& ladder, const Ladder& target,
                               const SwapSink& sink);

} // namespace regraft::nni
