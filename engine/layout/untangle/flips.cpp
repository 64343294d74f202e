#include "engine/layout/untangle/flips.h"

#include <algorithm>

namespace regraft::untangling {
namespace {

/// An end, in a list that follows the order of the far tree.
struct Connector {
    NodeId position; ///< In the near tree.
    NodeId taxa;
    NodeId join; ///< The far fork between it and the one before it. Ancestors have lower numbers.
};

/// A far subtree that waits for its sibling, with its taxa under each child of a near fork.
struct Subtree {
    NodeId join;
    std::int64_t upper;
    std::int64_t lower;
};

/// Calls `found(far fork, weight)` for the near fork that parts the connectors at `middle`.
template <typename Found>
void weighForks(std::span<const Connector> connectors, NodeId middle, std::vector<Subtree>& waiting,
                Found found) {
    for (std::size_t at = 0; at < connectors.size(); ++at) {
        const Connector& here = connectors[at];
        const bool isLast = at + 1 == connectors.size();
        const std::int64_t upper = here.position < middle ? here.taxa : 0;
        Subtree below{isLast ? 0 : connectors[at + 1].join, upper, here.taxa - upper};
        for (; !waiting.empty() && waiting.back().join >= below.join; waiting.pop_back()) {
            const Subtree& above = waiting.back();
            if (const auto weight = above.upper * below.lower - above.lower * below.upper)
                found(above.join, weight);
            below.upper += above.upper;
            below.lower += above.lower;
        }
        if (!isLast)
            waiting.push_back(below);
    }
}

/// Moves those before `middle` to the front. Both parts keep their order.
void part(std::span<Connector> connectors, NodeId middle, std::vector<Connector>& spare) {
    std::size_t upperCount = 0;
    std::size_t lowerCount = 0;
    NodeId upperJoin = noNode;
    NodeId lowerJoin = noNode;
    // Writing to both parts avoids a branch that would be unpredictable.
    for (const Connector connector : connectors) {
        const NodeId isUpper = connector.position < middle ? 1 : 0;
        upperJoin = std::min(upperJoin, connector.join);
        lowerJoin = std::min(lowerJoin, connector.join);
        connectors[upperCount] = {connector.position, connector.taxa, upperJoin};
        spare[lowerCount] = {connector.position, connector.taxa, lowerJoin};
        upperCount += isUpper;
        lowerCount += 1 - isUpper;
        upperJoin |= 0 - isUpper;
        lowerJoin |= isUpper - 1;
    }
    std::copy_n(spare.begin(), lowerCount, connectors.subspan(upperCount).begin());
}

} // namespace

Flips::Flips(const Region& region, std::minstd_rand& random)
    : taxa_(region.left.taxa.begin(), region.left.taxa.begin() + region.left.endCount),
      shallower_(pathLength(region.left) <= pathLength(region.right) ? Side::Left : Side::Right) {
    for (const Side side : bothSides) {
        position_[side] = positionsOf(region[side]);
        forks_[side] = forksOf(region[side], position_[side], random);
    }
}

std::vector<Flips::Fork> Flips::forksOf(const RegionTree& tree, const std::vector<NodeId>& position,
                                        std::minstd_rand& random) {
    std::vector<Fork> forks;
    forks.reserve(tree.endCount);
    for (std::vector pending{tree.children(tree.root())}; !pending.empty();) {
        const std::span<const NodeId> siblings = pending.back();
        pending.pop_back();
        if (siblings.size() == 1) {
            if (siblings[0] >= tree.endCount)
                pending.push_back(tree.children(siblings[0]));
            continue;
        }
        const std::size_t upper = siblings.size() == 2 ? 1 : 1 + random() % (siblings.size() - 1);
        forks.push_back({position[siblings.front()], position[siblings[upper]],
                         position[siblings.back()] + tree.ends[siblings.back()]});
        pending.push_back(siblings.subspan(upper));
        pending.push_back(siblings.first(upper));
    }
    return forks;
}

NodeId Flips::firstVertex(Side side) const {
    return side == Side::Left ? 0 : static_cast<NodeId>(forks_.left.size());
}

std::optional<SignedGraph> Flips::graph(Budget& budget) const {
    const Side nearSide = shallower_;
    const Side farSide = opposite(nearSide);
    std::vector<Connector> connectors(taxa_.size());
    for (NodeId end = 0; end < taxa_.size(); ++end)
        connectors[position_[farSide][end]] = {position_[nearSide][end], taxa_[end], 0};
    NodeId vertex = firstVertex(farSide);
    for (const Fork& fork : forks_[farSide])
        connectors[fork.middle].join = vertex++;

    SignedGraph graph{2 * firstVertex(Side::Right), {}};
    std::vector<Subtree> waiting;
    std::vector<Connector> spare(connectors.size());
    vertex = firstVertex(nearSide);
    for (const Fork& fork : forks_[nearSide]) {
        const std::span below(connectors.data() + fork.begin, fork.end - fork.begin);
        weighForks(below, fork.middle, waiting, [&](NodeId other, std::int64_t weight) {
            graph.edges.push_back({vertex, other, weight});
        });
        part(below, fork.middle, spare);
        budget.spend(4 * below.size() + 20);
        if (graph.edges.size() > 10 * taxa_.size() && !budget.allows(30 * graph.edges.size()))
            return std::nullopt;
        ++vertex;
    }
    return graph;
}

void Flips::apply(const Signs& signs, Region& region) const {
    for (const Side side : bothSides) {
        // A flip shifts the ends under either child by the number of those under the other.
        std::vector<std::int64_t> moved(taxa_.size() + 1);
        NodeId vertex = firstVertex(side);
        for (const auto& [begin, middle, end] : forks_[side])
            if (signs[vertex++] < 0) {
                moved[begin] += end - middle;
                moved[middle] -= end - begin;
                moved[end] += middle - begin;
            }
        for (std::size_t at = 1; at < moved.size(); ++at)
            moved[at] += moved[at - 1] + 1;
        RegionTree& tree = region[side];
        for (NodeId node = tree.endCount; node < tree.size(); ++node)
            std::ranges::sort(tree.children(node), {},
                              [&](NodeId child) { return moved[position_[side][child]]; });
    }
}

} // namespace regraft::untangling
