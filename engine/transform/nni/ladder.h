#pragma once

#include "engine/transform/nni/patch.h"

#include <functional>

namespace regraft::nni {

/// Receives swaps in the numbering of a patch.
using SwapSink = std::function<void(const Swap&)>;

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
Sides<NodeId> chooseHubs(const Patch& patch);

/// Rotates one tree of the patch into a ladder, using each edge at most once.
Ladder toLadder(const Patch& patch, Side side, NodeId hub, const SwapSink& sink);

/// Gives the hub the ends that it has in `target`, and makes the last end of both ladders the
/// same. Uses each edge at most as often as the hub has neighbours.
void alignTips(Ladder& ladder, Ladder& target, const SwapSink& sink);

} // namespace regraft::nni
