#include "engine/explain/arrows.h"

#include "engine/base/hash.h"
#include "engine/base/key_index.h"
#include "engine/compare/splits.h"
#include "engine/transform/replay.h"

#include <algorithm>

namespace regraft {
namespace {

/// One side of an edge of the start: the tree in which the first move is made.
struct EdgeSide {
    NodeId node = noNode;
    bool outer = false;
};

/// Follows the steps, and knows for each side of each edge which one of the start it comes from.
class EdgeOrigins {
public:
    /// Applies the steps before `firstStep`, which make the start.
    EdgeOrigins(const MatchedPair& pair, const Plan& plan, std::size_t firstStep)
        : replay_(pair.trees.left, plan.lengths.left) {
        for (std::size_t step = 0; step < firstStep; ++step)
            replay_.apply(plan, step);
        auto [tree, idOf] = replay_.snapshot();
        start_ = std::move(tree);
        nodeOf_.resize(replay_.idLimit(), noNode);
        for (NodeId node = 0; node < idOf.size(); ++node)
            nodeOf_[idOf[node]] = node;
    }

    const AnchoredTree& start() const { return start_; }
    /// noNode for a node that a later step made.
    NodeId startNode(NodeId id) const { return id < nodeOf_.size() ? nodeOf_[id] : noNode; }
    bool isAbove(NodeId upper, NodeId lower) const { return replay_.parent(lower) == upper; }

    /// The side of `near` of its edge to `far`.
    EdgeSide side(NodeId near, NodeId far) const {
        if (const auto found = changed_.find(key(near, far)); found != KeyIndex::none)
            return sides_[found][near < far ? 0 : 1];
        if (start_.tree.parent(nodeOf_[near]) == nodeOf_[far])
            return {nodeOf_[near], false};
        return {nodeOf_[far], true};
    }

    void apply(const Transfer& step) {
        const NodeId origin = step.path[0];
        NodeId fork = step.path.back();
        if (step.toward != noNode) {
            const EdgeSide behind = side(fork, step.toward);
            const EdgeSide ahead = side(step.toward, fork);
            link(fork, behind, step.newNode, ahead);
            link(step.newNode, behind, step.toward, ahead);
            fork = step.newNode;
        }
        link(step.subtree, side(step.subtree, origin), fork, side(origin, step.subtree));
        if (replay_.degree(origin) == 3 && fork != origin) {
            const NodeId passed = step.path.size() > 1 ? step.path[1] : step.toward;
            const NodeId next = step.path.size() > 1 ? passed : fork;
            NodeId other = replay_.parent(origin);
            for (NodeId child = replay_.firstChild(origin);
                 other == passed || other == step.subtree; child = replay_.nextSibling(child))
                other = child;
            link(other, side(other, origin), next, side(next, origin));
        }
        replay_.apply(step);
    }

private:
    static std::uint64_t key(NodeId a, NodeId b) {
        return spread(std::uint64_t{std::min(a, b)} << 32U | std::max(a, b));
    }
    void link(NodeId a, EdgeSide ofA, NodeId b, EdgeSide ofB) {
        const KeyIndex::Number edge = changed_.add(key(a, b));
        sides_.resize(changed_.size());
        sides_[edge] = a < b ? std::array{ofA, ofB} : std::array{ofB, ofA};
    }

    Replay replay_;
    AnchoredTree start_;
    std::vector<NodeId> nodeOf_;
    KeyIndex changed_{0};                        ///< The edges that steps have made.
    std::vector<std::array<EdgeSide, 2>> sides_; ///< Of each, that of the lower id first.
};

/// Carries arrows from the start, which may resolve polytomies, to the left tree.
void placeOnLeftTree(std::vector<Arrow>& arrows, const AnchoredTree& start,
                     const std::vector<NodeId>& taxaBelow, const AnchoredTree& left) {
    const std::vector<NodeId> cover = coveringNodes(start, left);
    const std::vector<NodeId> taxaInLeft = leafCounts(left.tree);
    const auto isNew = [&](NodeId node) { return taxaBelow[node] < taxaInLeft[cover[node]]; };
    std::vector<NodeId> largestBranch(cover.size(), noNode);
    for (NodeId node = start.tree.size(); --node > 0;) {
        if (!isNew(node))
            largestBranch[node] = cover[node];
        NodeId& above = largestBranch[start.tree.parent(node)];
        if (above == noNode || taxaInLeft[largestBranch[node]] >= taxaInLeft[above])
            above = largestBranch[node];
    }
    for (Arrow& arrow : arrows) {
        arrow.toNode = arrow.toNode || isNew(arrow.to);
        arrow.to = cover[arrow.to];
        const NodeId whole = cover[arrow.from];
        if (whole != 0 && (arrow.fromOuterSide || 2 * taxaBelow[arrow.from] > taxaInLeft[whole]))
            arrow.from = whole;
        else
            arrow = {arrow.fromOuterSide ? anchorLeaf : largestBranch[arrow.from], false, arrow.to,
                     arrow.toNode};
    }
}

std::vector<std::uint32_t> movesOfTaxa(const std::vector<Arrow>& arrows, const Story& story,
                                       const AnchoredTree& start,
                                       const std::vector<NodeId>& taxaBelow) {
    const Tree& tree = start.tree;
    std::vector<std::uint32_t> moveOf(tree.size(), noMove);
    std::vector<std::uint32_t> outward;
    for (std::uint32_t move = 0; move < arrows.size(); ++move) {
        if (story.moves[move].rehung)
            continue;
        if (arrows[move].fromOuterSide)
            outward.push_back(move);
        else if (moveOf[arrows[move].from] == noMove)
            moveOf[arrows[move].from] = move;
    }
    for (NodeId node = 1; node < tree.size(); ++node)
        if (moveOf[node] == noMove)
            moveOf[node] = moveOf[tree.parent(node)];

    const auto size = [&](std::uint32_t move) {
        const NodeId below = taxaBelow[arrows[move].from];
        return arrows[move].fromOuterSide ? taxaBelow[0] - below : below;
    };
    std::ranges::stable_sort(outward, {}, size);
    // The nodes that no outer side has held yet form one range.
    NodeId first = 0;
    NodeId end = tree.size();
    for (const std::uint32_t move : outward) {
        const auto offer = [&](NodeId node) {
            if (moveOf[node] == noMove || size(move) < size(moveOf[node]))
                moveOf[node] = move;
        };
        while (first < end && first < arrows[move].from)
            offer(first++);
        while (first < end && end > tree.subtreeEnd(arrows[move].from))
            offer(--end);
    }
    std::vector<std::uint32_t> result;
    result.reserve(start.leafOf.size());
    for (const NodeId leaf : start.leafOf)
        result.push_back(moveOf[leaf]);
    return result;
}

} // namespace

Arrows arrowsOf(const MatchedPair& pair, const Plan& plan, const Story& story,
                const Progress& progress) {
    if (plan.operation == Operation::Nni || story.moves.empty())
        return {{}, std::vector<std::uint32_t>(pair.taxonCount(), noMove)};
    std::size_t applied = plan.operation == Operation::Spr ? story.moves[0].step : 0;
    EdgeOrigins origins(pair, plan, applied);
    const std::vector<NodeId> taxaBelow = leafCounts(origins.start().tree);
    const auto size = [&](EdgeSide side) {
        return side.outer ? taxaBelow[0] - taxaBelow[side.node] : taxaBelow[side.node];
    };
    std::vector<NodeId> edgeOfNewNode(pair.trees.left.tree.size() + plan.size());
    const auto follow = [&](const Transfer& step) {
        progress.throwIfCancelled();
        const NodeId last = step.path.back();
        Arrow landing;
        if (step.toward == noNode) {
            landing.toNode = origins.startNode(last) != noNode;
            landing.to = landing.toNode ? origins.startNode(last) : edgeOfNewNode[last];
        } else {
            const EdgeSide ahead = origins.side(step.toward, last);
            const EdgeSide behind = origins.side(last, step.toward);
            const bool beside =
                pair.rooted ? origins.isAbove(last, step.toward) : size(ahead) <= size(behind);
            edgeOfNewNode[step.newNode] = landing.to = (beside ? ahead : behind).node;
        }
        origins.apply(step);
        return landing;
    };

    Arrows arrows;
    arrows.ofMove.reserve(story.moves.size());
    for (const Move& move : story.moves) {
        while (applied < move.step)
            follow(plan.transfers[applied++]);
        const Transfer& step = plan.transfers[applied++];
        const EdgeSide from = move.rehung ? origins.side(step.path[0], step.subtree)
                                          : origins.side(step.subtree, step.path[0]);
        const Arrow landing = follow(step);
        arrows.ofMove.push_back({from.node, from.outer, landing.to, landing.toNode});
    }
    arrows.moveOfTaxon = movesOfTaxa(arrows.ofMove, story, origins.start(), taxaBelow);
    placeOnLeftTree(arrows.ofMove, origins.start(), taxaBelow, pair.trees.left);
    return arrows;
}

} // namespace regraft
