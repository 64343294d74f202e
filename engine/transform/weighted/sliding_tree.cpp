#include "engine/transform/weighted/sliding_tree.h"

namespace regraft::weighted {

SlidingTree::SlidingTree(const RegionTree& start)
    : nodes_(start.size()), halves_(lowerHalf(start.size())), lengths_(start.length) {
    for (NodeId node = 1; node < start.size(); ++node) {
        attach(lowerHalf(node), node);
        attach(upperHalf(node), start.parent[node]);
    }
}

void SlidingTree::attach(Half half, NodeId node) {
    if (nodes_[node].degree++ == 0) {
        nodes_[node].half = half;
        halves_[half] = {node, half, half};
        return;
    }
    const Half next = nodes_[node].half;
    const Half previous = halves_[next].previous;
    halves_[half] = {node, next, previous};
    halves_[next].previous = halves_[previous].next = half;
}

void SlidingTree::detach(Half half) {
    const auto [node, next, previous] = halves_[half];
    halves_[next].previous = previous;
    halves_[previous].next = next;
    nodes_[node] = {next, nodes_[node].degree - 1};
}

Half SlidingTree::addEdge(NodeId from, NodeId to, Units length) {
    if (spareEdges_.empty()) {
        spareEdges_.push_back(static_cast<NodeId>(lengths_.size()));
        lengths_.emplace_back();
        halves_.resize(halves_.size() + 2);
    }
    const NodeId edge = spareEdges_.back();
    spareEdges_.pop_back();
    lengths_[edge] = length;
    attach(lowerHalf(edge), from);
    attach(upperHalf(edge), to);
    return lowerHalf(edge);
}

Half SlidingTree::moveStem(Half stem, Half along, NodeId ahead) {
    const NodeId from = nodeAt(stem);
    const NodeId to = nodeAt(otherHalf(along));
    slides_.push_back({nodeAt(otherHalf(stem)), from, to, noNode, ahead, length(along)});
    detach(stem);
    attach(stem, to);
    if (degree(from) > 2)
        return otherHalf(along);
    const Half rest = nextAround(along);
    slides_.back().behind = nodeAt(otherHalf(rest));
    for (const Half half : {along, otherHalf(along), rest})
        detach(half);
    attach(rest, to);
    lengths_[edgeOf(rest)] += length(along);
    spareEdges_.push_back(edgeOf(along));
    return rest;
}

Half SlidingTree::slideInto(Half stem, Half along, Units offset) {
    const NodeId middle = idLimit();
    nodes_.emplace_back();
    const Half passed = addEdge(nodeAt(along), middle, offset);
    detach(along);
    attach(along, middle);
    lengths_[edgeOf(along)] -= offset;
    return moveStem(stem, passed, nodeAt(otherHalf(along)));
}

void SlidingTree::contract(Half half, Half last) {
    if (degree(nodeAt(half)) > degree(nodeAt(otherHalf(half))))
        half = otherHalf(half);
    for (NodeId moves = degree(nodeAt(half)) - 2; moves > 0; --moves) {
        Half stem = nextAround(half);
        if (moves == 1 && last != noHalf && nodeAt(last) == nodeAt(half))
            stem = last;
        else if (stem == last)
            stem = nextAround(stem);
        slideOver(stem, half);
    }
}

} // namespace regraft::weighted
