#include "engine/transform/nni/construction.h"

#include <algorithm>
#include <numeric>

namespace regraft::nni {
namespace {

std::vector<NodeId> childCounts(const ProblemTree& tree) {
    std::vector<NodeId> count(tree.parent.size(), 0);
    for (std::size_t edge = 1; edge < tree.parent.size(); ++edge)
        ++count[tree.parent[edge]];
    return count;
}

/// The node that an end hangs on.
NodeId holderOf(const ProblemTree& tree, NodeId end) {
    return end == 0 ? 0 : tree.parent[end];
}

/// Of the nodes with `children` children, the one with most of the ends that `counts`.
template <typename Counts>
NodeId nodeWithMostEnds(const Problem& problem, Side side, NodeId children, Counts counts) {
    const ProblemTree& tree = problem.trees[side];
    const std::vector<NodeId> childCount = childCounts(tree);
    std::vector<NodeId> score(problem.size(), 0);
    for (NodeId end = 0; end < problem.ends; ++end)
        score[holderOf(tree, end)] += counts(end) ? 1 : 0;
    NodeId best = noNode;
    for (NodeId node = 0; node < problem.size(); ++node)
        if (childCount[node] == children && (best == noNode || score[node] >= score[best]))
            best = node;
    return best;
}

/// A problem's tree hung from a node. An inner edge stands for its node away from that hub, and the
/// hub has the number after the last edge. The first child of each node is its largest.
class HungTree {
public:
    HungTree(const Problem& problem, Side side, NodeId hub) : firstChild_(problem.size() + 2, 0) {
        const std::vector<NodeId>& parent = problem.trees[side].parent;
        std::vector<NodeId> beyond = endCounts(problem, side);
        std::vector<NodeId> renamed(problem.size());
        std::iota(renamed.begin(), renamed.end(), 0);
        std::vector<bool> turned(problem.size());
        for (NodeId node = hub, name = problem.size(); node != noNode; node = parent[node]) {
            renamed[node] = name;
            name = node;
            turned[node] = true;
            beyond[node] = problem.ends - beyond[node];
        }
        const auto above = [&](NodeId edge) { return renamed[turned[edge] ? edge : parent[edge]]; };

        for (NodeId edge = 0; edge < problem.size(); ++edge)
            ++firstChild_[above(edge)];
        std::partial_sum(firstChild_.begin(), firstChild_.end(), firstChild_.begin());
        children_.resize(problem.size());
        for (NodeId edge = problem.size(); edge-- > 0;)
            children_[--firstChild_[above(edge)]] = edge;
        for (NodeId node = problem.ends; node <= problem.size(); ++node) {
            const std::span<NodeId> all = children(node);
            std::swap(all[0], *std::ranges::max_element(
                                  all, {}, [&](NodeId child) { return beyond[child]; }));
        }
    }

    std::span<NodeId> children(NodeId node) {
        return {children_.data() + firstChild_[node], children_.data() + firstChild_[node + 1]};
    }

private:
    std::vector<NodeId> firstChild_;
    std::vector<NodeId> children_;
};

/// Moves single ends along a ladder.
class EndMover {
public:
    EndMover(Ladder& ladder, const SwapSink& sink)
        : ladder_(ladder), sink_(sink), nodeOf_(ladder.nodesOfEnds()), slotOf_(nodeOf_.size()) {
        for (NodeId slot = 0; slot < ladder.ends.size(); ++slot)
            slotOf_[ladder.ends[slot]] = slot;
    }

    NodeId nodeOf(NodeId end) const { return nodeOf_[end]; }

    /// Each end in its way moves one node back; the last of them is the one in `slot`.
    void carry(NodeId end, NodeId slot) {
        const NodeId goal = nodeOf_[ladder_.ends[slot]];
        while (nodeOf_[end] != goal) {
            const NodeId from = nodeOf_[end];
            const NodeId next = from < goal ? from + 1 : from - 1;
            const NodeId other = ladder_.ends[next == goal ? slot : ladder_.firstEnd[next]];
            sink_({ladder_.edges[std::min(from, next)], end, other});
            exchange(end, other);
        }
        exchange(end, ladder_.ends[slot]);
    }

private:
    void exchange(NodeId a, NodeId b) {
        std::swap(ladder_.ends[slotOf_[a]], ladder_.ends[slotOf_[b]]);
        std::swap(slotOf_[a], slotOf_[b]);
        std::swap(nodeOf_[a], nodeOf_[b]);
    }

    Ladder& ladder_;
    const SwapSink& sink_;
    std::vector<NodeId> nodeOf_;
    std::vector<NodeId> slotOf_;
};

} // namespace

std::vector<NodeId> Ladder::nodesOfEnds() const {
    std::vector<NodeId> nodeOf(ends.size());
    for (NodeId node = 0; node <= lastNode(); ++node)
        for (const NodeId end : endsOn(node))
            nodeOf[end] = node;
    return nodeOf;
}

Sides<NodeId> chooseHubs(const Problem& problem) {
    const std::vector<NodeId> count = childCounts(problem.trees.left);
    const NodeId fewest =
        std::min(count[0], *std::min_element(count.begin() + problem.ends, count.end()));
    const NodeId left = nodeWithMostEnds(problem, Side::Left, fewest, [](NodeId) { return true; });
    const auto onLeftHub = [&](NodeId end) { return holderOf(problem.trees.left, end) == left; };
    return {left, nodeWithMostEnds(problem, Side::Right, fewest, onLeftHub)};
}

Ladder toLadder(const Problem& problem, Side side, NodeId hub, const SwapSink& sink) {
    HungTree tree(problem, side, hub);
    Ladder ladder;
    for (NodeId node = problem.size(); node >= problem.ends;) {
        const std::span<NodeId> children = tree.children(node);
        NodeId& onward = children[0];
        for (NodeId& child : children.subspan(1)) {
            // An inner child joins the path, and hands one of its own children back.
            while (child >= problem.ends) {
                NodeId& grandchild = tree.children(child)[0];
                sink({child, onward, grandchild});
                std::swap(onward, grandchild);
                std::swap(onward, child);
            }
            ladder.ends.push_back(child);
        }
        node = onward;
        (node < problem.ends ? ladder.ends : ladder.edges).push_back(node);
        ladder.firstEnd.push_back(static_cast<NodeId>(ladder.ends.size()));
    }
    return ladder;
}

void alignTips(Ladder& ladder, Ladder& target, const SwapSink& sink) {
    const std::vector<NodeId> targetNode = target.nodesOfEnds();
    EndMover mover(ladder, sink);
    NodeId slot = 0;
    for (const NodeId end : target.endsOn(0)) {
        if (mover.nodeOf(end) == 0)
            continue;
        while (targetNode[ladder.ends[slot]] == 0)
            ++slot;
        mover.carry(end, slot);
    }
    const auto nearest = std::max_element(
        target.ends.begin() + target.firstEnd[target.lastNode()], target.ends.end(),
        [&](NodeId a, NodeId b) { return mover.nodeOf(a) < mover.nodeOf(b); });
    std::swap(*nearest, target.ends.back());
    mover.carry(target.ends.back(), static_cast<NodeId>(ladder.ends.size()) - 1);
}

} // namespace regraft::nni
