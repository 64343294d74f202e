#pragma once

#include "engine/transform/weighted/growth.h"

#include <deque>

namespace regraft::weighted {

/// A transfer along a single edge, with all that is needed to take it back.
struct Slide {
    NodeId subtree = noNode;
    NodeId from = noNode;
    NodeId to = noNode;
    NodeId behind = noNode; ///< If `from` vanishes, its remaining neighbour.
    NodeId ahead = noNode;  ///< If `to` is new, the far end of the edge that it cuts.
    Units length = 0;

    Slide reversed() const { return {subtree, to, from, ahead, behind, length}; }
};

/// Not a vector, so that the slides of a huge region give back their memory as they are read.
using Slides = std::deque<Slide>;

/// An unrooted tree whose subtrees slide along edges. It starts with the ids of a RegionTree, and
/// the halves of an edge keep their ids while it shrinks or grows.
class SlidingTree {
public:
    explicit SlidingTree(const RegionTree& start);

    NodeId idLimit() const { return static_cast<NodeId>(nodes_.size()); }
    NodeId degree(NodeId node) const { return nodes_[node].degree; }
    NodeId nodeAt(Half half) const { return halves_[half].node; }
    Units length(Half half) const { return lengths_[edgeOf(half)]; }
    /// The halves at a node form a ring.
    Half anyHalf(NodeId node) const { return nodes_[node].half; }
    Half nextAround(Half half) const { return halves_[half].next; }

    /// Moves the subtree beyond `stem` to the far end of `along`, another half at its node.
    /// Returns the half that leads back from there.
    Half slideOver(Half stem, Half along) { return moveStem(stem, along, noNode); }
    /// Likewise, but to a new node inside the edge.
    Half slideInto(Half stem, Half along, Units offset);
    /// Removes an inner edge of length zero by emptying its narrower node; `last` goes last.
    void contract(Half half, Half last = noHalf);

    Slides& slides() { return slides_; }

private:
    struct Node {
        Half half = noHalf;
        NodeId degree = 0;
    };
    struct Link {
        NodeId node = noNode;
        Half next = noHalf;
        Half previous = noHalf;
    };

    void attach(Half half, NodeId node);
    void detach(Half half);
    Half addEdge(NodeId from, NodeId to, Units length);
    Half moveStem(Half stem, Half along, NodeId ahead);

    std::vector<Node> nodes_;
    std::vector<Link> halves_;
    std::vector<Units> lengths_;
    std::vector<NodeId> spareEdges_;
    Slides slides_;
};

} // namespace regraft::weighted
