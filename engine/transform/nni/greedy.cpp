#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <numeric>

namespace regraft::nni {
namespace {

/// Edges between nodes so wide are left alone, which keeps the time linear.
constexpr double mostSwapsTried = 400;
constexpr std::size_t mostSplitsTried = 6;

/// For one split of the right tree, how many of its lower ends are below each left edge.
class SplitCounts {
public:
    SplitCounts(const Problem& problem, const std::vector<NodeId>& leftEnds, NodeId targetEdge)
        : total_(&leftEnds), inside_(problem.size(), 0) {
        const std::vector<NodeId>& targetParent = problem.trees.right.parent;
        std::vector<bool> below(problem.size());
        below[targetEdge] = true;
        for (NodeId edge = targetEdge + 1; edge < problem.size(); ++edge)
            below[edge] = below[targetParent[edge]];
        const std::vector<NodeId>& parent = problem.trees.left.parent;
        for (NodeId end = 1; end < problem.ends; ++end)
            inside_[parent[end]] += inside_[end] = below[targetParent[end]] ? 1 : 0;
        for (NodeId edge = problem.size(); edge-- > problem.ends;)
            inside_[parent[edge]] += inside_[edge];
        for (NodeId edge = problem.ends; edge < problem.size(); ++edge)
            conflicts_ += isMixed(edge) && !holdsAll(edge) ? 1 : 0;
    }

    bool isInside(NodeId edge) const { return inside_[edge] == (*total_)[edge]; }
    bool isMixed(NodeId edge) const { return inside_[edge] > 0 && !isInside(edge); }
    bool holdsAll(NodeId edge) const { return inside_[edge] == inside_[0]; }
    NodeId conflicts() const { return conflicts_; }

private:
    const std::vector<NodeId>* total_;
    std::vector<NodeId> inside_;
    NodeId conflicts_ = 0;
};

/// Of the most even splits of the right tree, the one with the fewest conflicts.
SplitCounts easiestCentralSplit(const Problem& problem, const std::vector<NodeId>& leftEnds) {
    const std::vector<NodeId> below = endCounts(problem, Side::Right);
    const auto smallerSide = [&](NodeId edge) {
        return std::min(below[edge], problem.ends - below[edge]);
    };
    std::vector<NodeId> edges(problem.innerEdges());
    std::iota(edges.begin(), edges.end(), problem.ends);
    const auto tried = static_cast<std::ptrdiff_t>(std::min(mostSplitsTried, edges.size()));
    std::ranges::partial_sort(edges, edges.begin() + tried, std::greater<>(),
                              [&](NodeId edge) { return std::pair(smallerSide(edge), edge); });
    SplitCounts best(problem, leftEnds, edges[0]);
    for (std::ptrdiff_t i = 1; i < tried && smallerSide(edges[i]) >= problem.ends / 4; ++i)
        if (SplitCounts other(problem, leftEnds, edges[i]); other.conflicts() < best.conflicts())
            best = std::move(other);
    return best;
}

} // namespace

Swaps takeDirectSwaps(const Problem& problem, const Progress& progress) {
    EditableTree tree(problem, Side::Left);
    const KeyIndex shared = targetSignatures(problem);
    Swaps swaps;
    std::vector<NodeId> waiting(problem.innerEdges());
    std::iota(waiting.rbegin(), waiting.rend(), problem.ends);
    while (!waiting.empty()) {
        progress.throwIfCancelled();
        const NodeId edge = waiting.back();
        waiting.pop_back();
        if (edge < problem.ends || tree.swapCount(edge) > mostSwapsTried ||
            shared.contains(tree.signature(edge)))
            continue;
        std::optional<Swap> direct;
        tree.forEachSwap(edge, [&](const Swap& swap) {
            if (shared.contains(tree.signatureAfter(swap)))
                direct = swap;
        });
        if (!direct)
            continue;
        tree.apply(swaps.emplace_back(*direct));
        waiting.push_back(tree.parent(edge));
        for (const NodeId node : {tree.parent(edge), edge})
            for (NodeId next = tree.firstChild(node); next != noNode; next = tree.nextSibling(next))
                waiting.push_back(next);
    }
    return swaps;
}

Swaps makeCentralSplit(const Problem& problem) {
    EditableTree tree(problem, Side::Left);
    const std::vector<NodeId> leftEnds = endCounts(problem, Side::Left);
    const SplitCounts split = easiestCentralSplit(problem, leftEnds);
    std::vector<bool> inside(problem.size());
    for (NodeId edge = 1; edge < problem.size(); ++edge)
        inside[edge] = split.isInside(edge);
    const auto childOf = [&](NodeId fork, bool side) {
        const NodeId first = tree.firstChild(fork);
        return inside[first] == side ? first : tree.nextSibling(first);
    };
    Swaps swaps;
    // Puts `a`, the fork's sibling, in place of the fork's child from the other side than `side`.
    const auto join = [&](NodeId fork, NodeId a, bool side) {
        tree.apply(swaps.emplace_back(Swap{fork, a, childOf(fork, !side)}));
        inside[fork] = side;
    };
    // From below, each mixed subtree becomes a fork with one child for each side of the split.
    const auto sortOut = [&](NodeId node) {
        NodeId fork = tree.firstChild(node);
        NodeId other = tree.nextSibling(fork);
        if (!split.isMixed(fork))
            std::swap(fork, other);
        if (!split.isMixed(fork) || split.holdsAll(fork))
            return;
        if (!split.isMixed(other))
            return join(fork, other, inside[other]);
        const NodeId innerPart = childOf(fork, true);
        const NodeId outerPart = childOf(fork, false);
        join(fork, other, true);
        join(other, innerPart, true);
        if (!split.holdsAll(node))
            join(fork, outerPart, false);
    };
    for (NodeId edge = problem.size(); edge-- > problem.ends;)
        sortOut(edge);
    sortOut(0);
    return swaps;
}

} // namespace regraft::nni
