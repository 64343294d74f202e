#include "engine/transform/nni/construction.h"

#include <algorithm>

namespace regraft::nni {
namespace {

/// What an item must have in common with its place.
struct Kind {
    double cost = 0;
    NodeId ends = 0;

    bool operator==(const Kind&) const = default;
    bool operator<(const Kind& other) const {
        return cost != other.cost ? cost < other.cost : ends < other.ends;
    }
};

std::vector<Kind> kindsByPlace(const Ladder& ladder, const ProblemTree& tree) {
    std::vector<Kind> kinds;
    for (NodeId node = ladder.lastNode(); node > 0; --node)
        kinds.push_back(
            {tree.cost[ladder.edges[node - 1]], static_cast<NodeId>(ladder.endsOn(node).size())});
    --kinds[0].ends;
    return kinds;
}

/// Gives free places to the items that have none, as far as their kinds have the same `key`.
template <typename Key>
void placeAlike(std::vector<NodeId>& placeOf, const Sides<std::vector<Kind>>& kinds,
                const Progress& progress, Key key) {
    std::vector<bool> taken(placeOf.size());
    for (const NodeId place : placeOf)
        if (place != noNode)
            taken[place] = true;
    std::vector<std::pair<Kind, NodeId>> items;
    std::vector<std::pair<Kind, NodeId>> places;
    for (NodeId index = 0; index < placeOf.size(); ++index) {
        if (placeOf[index] == noNode)
            items.emplace_back(key(kinds.left[index]), index);
        if (!taken[index])
            places.emplace_back(key(kinds.right[index]), index);
    }
    for (auto* list : {&items, &places})
        std::ranges::sort(*list, [&](const auto& a, const auto& b) {
            progress.throwIfCancelled();
            return a < b;
        });
    auto place = places.begin();
    for (const auto& [kind, item] : items) {
        while (place != places.end() && place->first < kind)
            ++place;
        if (place != places.end() && place->first == kind)
            placeOf[item] = place++->second;
    }
}

std::vector<NodeId> placesByEnds(const PlacedLadder& placed,
                                 const Sides<std::vector<Kind>>& kinds) {
    std::vector<NodeId> placeOf(placed.items.size(), noNode);
    std::vector<bool> taken(placed.items.size());
    for (NodeId index = 0; index < placed.items.size(); ++index) {
        const Item& item = placed.items[index];
        for (NodeId end = item.firstEnd; end < item.lastEnd; ++end) {
            const NodeId place = placed.ends[end].place;
            if (!taken[place] && kinds.left[index] == kinds.right[place]) {
                placeOf[index] = place;
                taken[place] = true;
                break;
            }
        }
    }
    return placeOf;
}

} // namespace

PlacedLadder placeLadder(const Problem& problem, const Ladder& ladder, const Ladder& target,
                         const Progress& progress) {
    const NodeId count = ladder.lastNode();
    const std::vector<NodeId> targetNode = target.nodesOfEnds();
    PlacedLadder placed;
    for (const NodeId end : ladder.ends)
        placed.ends.push_back({end, count - targetNode[end]});
    for (NodeId node = count; node > 0; --node)
        placed.items.push_back({ladder.edges[node - 1], noNode, noNode, ladder.firstEnd[node],
                                ladder.firstEnd[node + 1]});
    --placed.items[0].lastEnd;

    const Sides<std::vector<Kind>> kinds{kindsByPlace(ladder, problem.trees.left),
                                         kindsByPlace(target, problem.trees.right)};
    std::vector<NodeId> edgePlace = placesByEnds(placed, kinds);
    placeAlike(edgePlace, kinds, progress, [](const Kind& kind) { return kind; });
    std::vector<NodeId> nodePlace = edgePlace;
    placeAlike(edgePlace, kinds, progress, [](const Kind& kind) { return Kind{kind.cost, 0}; });
    placeAlike(nodePlace, kinds, progress, [](const Kind& kind) { return Kind{0, kind.ends}; });
    for (NodeId index = 0; index < count; ++index) {
        placed.items[index].place = edgePlace[index];
        placed.items[index].nodePlace = nodePlace[index];
    }
    return placed;
}

} // namespace regraft::nni
