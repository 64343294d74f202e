#include "engine/transform/spr/step_writer.h"

#include <algorithm>
#include <utility>

namespace regraft::spr {

LinkedForest hungFromRoot(const Tree& tree) {
    LinkedForest linked(tree);
    linked.detach(anchorLeaf);
    linked.attach(0, anchorLeaf);
    return linked;
}

Regraft apply(LinkedForest& tree, Regraft move) {
    const NodeId origin = tree.parent(move.subtree);
    tree.detach(move.subtree);
    NodeId fork = move.target;
    if (!move.ontoNode) {
        fork = tree.addNode();
        tree.replace(move.target, fork);
        tree.attach(move.target, fork);
    }
    tree.attach(move.subtree, fork);
    const NodeId sibling = tree.removeIfUnary(origin);
    return {move.subtree, sibling == noNode ? origin : sibling, sibling == noNode};
}

StepWriter::StepWriter(const AnchoredTree& left, const Tree& rooted, std::vector<NodeId> idOf,
                       bool rootIsTaxon, const Progress& progress)
    : tree_(hungFromRoot(rooted)), idOf_(std::move(idOf)), rootIsTaxon_(rootIsTaxon), replay_(left),
      progress_(progress) {}

NodeId StepWriter::idAbove(NodeId node) const {
    const NodeId above = tree_.parent(node);
    if (!isHidden(above))
        return idOf_[above];
    const NodeId first = tree_.firstChild(above);
    return idOf_[first == node ? tree_.nextSibling(first) : first];
}

NodeId StepWriter::move(Regraft move, double cost) {
    progress_.throwIfCancelled();
    const auto [subtree, target, ontoNode] = move;
    const NodeId origin = tree_.parent(subtree);
    const bool staysInEdge =
        tree_.childCount(origin) == 2 && (target == origin || tree_.parent(target) == origin);
    if (subtree == target || (ontoNode ? target == origin : staysInEdge))
        return origin;

    const bool targetWasHidden = isHidden(target);
    NodeId near = idOf_[target];
    NodeId far = noNode;
    if (targetWasHidden) {
        near = idOf_[tree_.firstChild(target)];
        far = idAbove(tree_.firstChild(target));
    } else if (!ontoNode && (rootIsTaxon_ || target != top())) {
        far = idAbove(target);
    }
    const NodeId landing = write(idOf_[subtree], idAbove(subtree), near, far, cost);

    apply(tree_, move);
    idOf_.resize(tree_.size(), landing);
    if (targetWasHidden)
        idOf_[target] = landing;
    return tree_.parent(subtree);
}

/// Lands in the edge from `near` to `far`, or without `far` on `near`. Returns the node there.
NodeId StepWriter::write(NodeId subtree, NodeId origin, NodeId near, NodeId far, double cost) {
    if (far == noNode ? near == origin
                      : replay_.degree(origin) == 3 && (near == origin || far == origin))
        return origin;
    Transfer step{subtree, pathBetween(origin, near), far};
    if (step.path.size() > 1 && step.path[step.path.size() - 2] == far) {
        step.path.pop_back();
        step.toward = near;
    }
    step.newNode = far == noNode ? noNode : replay_.idLimit();
    step.cost = cost;
    replay_.apply(step);
    pathNodes_ += step.path.size();
    steps_.push_back(std::move(step));
    return far == noNode ? near : steps_.back().newNode;
}

/// Climbs from both ends in turn, so that the time goes by the length of the path.
std::vector<NodeId> StepWriter::pathBetween(NodeId from, NodeId to) {
    visited_.resize(replay_.idLimit());
    const auto stamp = static_cast<std::uint32_t>(steps_.size() + 1);
    NodeId meeting = from;
    for (NodeId other = to;; std::swap(meeting, other)) {
        if (meeting == noNode)
            continue;
        if (std::exchange(visited_[meeting], stamp) == stamp)
            break;
        meeting = replay_.parent(meeting);
    }
    std::size_t length = 1;
    for (const NodeId end : {from, to})
        for (NodeId node = end; node != meeting; node = replay_.parent(node))
            ++length;
    std::vector<NodeId> path(length, meeting);
    for (auto at = path.begin(); from != meeting; from = replay_.parent(from))
        *at++ = from;
    for (auto at = path.rbegin(); to != meeting; to = replay_.parent(to))
        *at++ = to;
    return path;
}

} // namespace regraft::spr
