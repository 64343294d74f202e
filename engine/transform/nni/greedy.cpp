#include "engine/transform/nni/searches.h"

#include <algorithm>
#include <numeric>

namespace regraft::nni {
namespace {

/// Edges between nodes so wide are left alone, which keeps the time linear.
constexpr double mostSwapsTried = 400;
constexpr std::size_t mostSplitsTried = 6;

/// For one split of the right tree, how many of its lower ends are below each left edge.
class Division {
public:
    Division(const Patch& patch, const std::vector<NodeId>& leftEnds, NodeId targetEdge)
        : total_(&leftEnds), inside_(patch.size(), 0) {
        const std::vector<NodeId>& targetParent = patch.trees.right.parent;
        std::vector<bool> below(patch.size());
        below[targetEdge] = true;
        for (NodeId edge = targetEdge + 1; edge < patch.size(); ++edge)
            below[edge] = below[targetParent[edge]];
        const std::vector<NodeId>& parent = patch.trees.left.parent;
        for (NodeId end = 1; end < patch.ends; ++end)
            inside_[parent[end]] += inside_[end] = below[targetParent[end]] ? 1 : 0;
        for (NodeId edge = patch.size(); edge-- > patch.ends;)
            inside_[parent[edge]] += inside_[edge];
        for (NodeId edge = patch.ends; edge < patch.size(); ++edge)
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
Division easiestCentralSplit(const Patch& patch, const std::vector<NodeId>& leftEnds) {
    const std::vector<NodeId> below = endCounts(patch, Side::Right);
    const auto smallerSide = [&](NodeId edge) {
        return std::min(below[edge], patch.ends - below[edge]);
    };
    std::vector<NodeId> edges(patch.innerEdges());
    std::iota(edges.begin(), edges.end(), patch.ends);
    const auto tried = static_cast<std::ptrdiff_t>(std::min(mostSplitsTried, edges.size()));
    std::ranges::partial_sort(edges, edges.begin() + tried, std::greater<>(),
                              [&](NodeId edge) { return std::pair(smallerSide(edge), edge); });
    Division best(patch, leftEnds, edges[0]);
    for (std::ptrdiff_t i = 1; i < tried && smallerSide(edges[i]) >= patch.ends / 4; ++i)
        if (Division other(patch, leftEnds, edges[i]); other.conflicts() < best.conflicts())
            best = std::move(other);
    return best;
}

} // namespace

Swaps takeDirectSwaps(const Patch& patch, const Progress& progress) {
    Shape shape(patch, Side::Left);
    const HashTable<bool> shared = targetSignatures(patch);
    Swaps swaps;
    std::vector<NodeId> waiting(patch.innerEdges());
    std::iota(waiting.rbegin(), waiting.rend(), patch.ends);
    while (!waiting.empty()) {
        progress.throwIfCancelled();
        const NodeId edge = waiting.back();
        waiting.pop_back();
        if (edge < patch.ends || shape.swapCount(edge) > mostSwapsTried ||
            shared.find(shape.signature(edge)) != nullptr)
            continue;
        std::optional<Swap> direct;
        shape.forEachSwap(edge, [&](const Swap& swap) {
            if (shared.find(shape.signatureAfter(swap)) != nullptr)
                direct = swap;
        });
        if (!direct)
            continue;
        shape.apply(swaps.emplace_back(*direct));
        waiting.push_back(shape.parent(edge));
        for (const NodeId node : {shape.parent(edge), edge})
            for (NodeId next = shape.firstChild(node); next != noNode;
                 next = shape.nextSibling(next))
                waiting.push_back(next);
    }
    return swaps;
}

Swaps makeCentralSplit(const Patch& patch) {
    Shape shape(patch, Side::Left);
    const std::vector<NodeId> leftEnds = endCounts(patch, Side::Left);
    const Division division = easiestCentralSplit(patch, leftEnds);
    std::vector<bool> inside(patch.size());
    for (NodeId edge = 1; edge < patch.size(); ++edge)
        inside[edge] = division.isInside(edge);
    const auto childOf = [&](NodeId fork, bool side) {
        const NodeId first = shape.firstChild(fork);
        return inside[first] == side ? first : shape.nextSibling(first);
    };
    Swaps swaps;
    // Puts `a`, the fork's sibling, in place of the fork's child from the other side than `side`.
    const auto join = [&](NodeId fork, NodeId a, bool side) {
        shape.apply(swaps.emplace_back(Swap{fork, a, childOf(fork, !side)}));
        inside[fork] = side;
    };
    // From below, each mixed subtree becomes a fork with one child for each side of the split.
    const auto sortOut = [&](NodeId node) {
        NodeId fork = shape.firstChild(node);
        NodeId other = shape.nextSibling(fork);
        if (!division.isMixed(fork))
            std::swap(fork, other);
        if (!division.isMixed(fork) || division.holdsAll(fork))
            return;
        if (!division.isMixed(other))
            return join(fork, other, inside[other]);
        const NodeId innerPart = childOf(fork, true);
        const NodeId outerPart = childOf(fork, false);
        join(fork, other, true);
        join(other, innerPart, true);
        if (!division.holdsAll(node))
            join(fork, outerPart, false);
    };
    for (NodeId edge = patch.size(); edge-- > patch.ends;)
        sortOut(edge);
    sortOut(0);
    return swaps;
}

} // namespace regraft::nni
