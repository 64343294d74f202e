#include "engine/transform/nni/ladder.h"

#include <algorithm>
#include <numeric>

namespace regraft::nni {
namespace {

std::vector<NodeId> childCounts(const PatchTree& tree) {
    std::vector<NodeId> count(tree.parent.size(), 0);
    for (std::size_t edge = 1; edge < tree.parent.size(); ++edge)
        ++count[tree.parent[edge]];
    return count;
}

/// The node that an end hangs on.
NodeId holderOf(const PatchTree& tree, NodeId end) {
    return end == 0 ? 0 : tree.parent[end];
}

/// Of the nodes with `children` children, the one with most of the ends that `counts`.
template <typename Counts>
NodeId richestNode(const Patch& patch, Side side, NodeId children, Counts counts) {
    const PatchTree& tree = patch.trees[side];
    const std::vector<NodeId> childCount = childCounts(tree);
    std::vector<NodeId> score(patch.size(), 0);
    for (NodeId end = 0; end < patch.ends; ++end)
        score[holderOf(tree, end)] += counts(end) ? 1 : 0;
    NodeId best = noNode;
    for (NodeId node = 0; node < patch.size(); ++node)
        if (childCount[node] == children && (best == noNode || score[node] >= score[best]))
            best = node;
    return best;
}

/// A patch's tree hung from a node. An inner edge stands for its node away from that hub, and the
/// hub has the number after the last edge. The first child of each node is its largest.
class HungTree {
public:
    HungTree(const Patch& patch, Side side, NodeId hub) : firstChild_(patch.size() + 2, 0) {
        const std::vector<NodeId>& parent = patch.trees[side].parent;
        std::vector<NodeId> beyond = endCounts(patch, side);
        std::vector<NodeId> renamed(patch.size());
        std::iota(renamed.begin(), renamed.end(), 0);
        std::vector<bool> turned(patch.size());
        for (NodeId node = hub, name = patch.size(); node != noNode; node = parent[node]) {
            renamed[node] = name;
            name = node;
            turned[node] = true;
            beyond[node] = patch.ends - beyond[node];
        }
        const auto above = [&](NodeId edge) { return renamed[turned[edge] ? edge : parent[edge]]; };

        for (NodeId edge = 0; edge < patch.size(); ++edge)
            ++firstChild_[above(edge)];
        std::partial_sum(firstChild_.begin(), firstChild_.end(), firstChild_.begin());
        children_.resize(patch.size());
        for (NodeId edge = patch.size(); edge-- > 0;)
            children_[--firstChild_[above(edge)]] = edge;
        for (NodeId node = patch.ends; node <= patch.size(); ++node) {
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
class Carrier {
public:
    Carrier(Ladder& ladder, const SwapSink& sink)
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

Sides<NodeId> chooseHubs(const Patch& patch) {
    const std::vector<NodeId> count = childCounts(patch.trees.left);
    const NodeId fewest =
        std::min(count[0], *std::min_element(count.begin() + patch.ends, count.end()));
    const NodeId left = richestNode(patch, Side::Left, fewest, [](NodeId) { return true; });
    const auto onLeftHub = [&](NodeId end) { return holderOf(patch.trees.left, end) == left; };
    return {left, richestNode(patch, Side::Right, fewest, onLeftHub)};
}

Ladder toLadder(const Patch& patch, Side side, NodeId hub, const SwapSink& sink) {
    HungTree tree(patch, side, hub);
    Ladder ladder;
    for (NodeId node = patch.size(); node >= patch.ends;) {
        const std::span<NodeId> children = tree.children(node);
        NodeId& onward = children[0];
        for (NodeId& child : children.subspan(1)) {
            // An inner child joins the path, and hands one of its own children back.
            while (child >= patch.ends) {
                NodeId& grandchild = tree.children(child)[0];
                sink({child, onward, grandchild});
                std::swap(onward, grandchild);
                std::swap(onward, child);
            }
            ladder.ends.push_back(child);
        }
        node = onward;
        (node < patch.ends ? ladder.ends : ladder.edges).push_back(node);
        ladder.firstEnd.push_back(static_cast<NodeId>(ladder.ends.size()));
    }
    return ladder;
}

void alignTips(Ladder& ladder, Ladder& target, const SwapSink& sink) {
    const std::vector<NodeId> targetNode = target.nodesOfEnds();
    Carrier carrier(ladder, sink);
    NodeId slot = 0;
    for (const NodeId end : target.endsOn(0)) {
        if (carrier.nodeOf(end) == 0)
            continue;
        while (targetNode[ladder.ends[slot]] == 0)
            ++slot;
        carrier.carry(end, slot);
    }
    const auto nearest = std::max_element(
        target.ends.begin() + target.firstEnd[target.lastNode()], target.ends.end(),
        [&](NodeId a, NodeId b) { return carrier.nodeOf(a) < carrier.nodeOf(b); });
    std::swap(*nearest, target.ends.back());
    carrier.carry(target.ends.back(), static_cast<NodeId>(ladder.ends.size()) - 1);
}

} // namespace regraft::nni
