#include "engine/transform/nni/cars.h"

#include <algorithm>

namespace regraft::nni {
namespace {

/// What a car has to have in common with its place.
struct Kind {
    double cost = 0;
    NodeId loads = 0;

    bool operator==(const Kind&) const = default;
    bool operator<(const Kind& other) const {
        return cost != other.cost ? cost < other.cost : loads < other.loads;
    }
};

std::vector<Kind> kindsByPlace(const Ladder& ladder, const PatchTree& tree) {
    std::vector<Kind> kinds;
    for (NodeId node = ladder.lastNode(); node > 0; --node)
        kinds.push_back(
            {tree.cost[ladder.edges[node - 1]], static_cast<NodeId>(ladder.endsOn(node).size())});
    --kinds[0].loads;
    return kinds;
}

/// Gives free places to the cars that have none, as far as their kinds have the same `key`.
template <typename Key>
void placeAlike(std::vector<NodeId>& placeOf, const Sides<std::vector<Kind>>& kinds,
                const Progress& progress, Key key) {
    std::vector<bool> taken(placeOf.size());
    for (const NodeId place : placeOf)
        if (place != noNode)
            taken[place] = true;
    std::vector<std::pair<Kind, NodeId>> cars;
    std::vector<std::pair<Kind, NodeId>> places;
    for (NodeId index = 0; index < placeOf.size(); ++index) {
        if (placeOf[index] == noNode)
            cars.emplace_back(key(kinds.left[index]), index);
        if (!taken[index])
            places.emplace_back(key(kinds.right[index]), index);
    }
    for (auto* list : {&cars, &places})
        std::ranges::sort(*list, [&](const auto& a, const auto& b) {
            progress.throwIfCancelled();
            return a < b;
        });
    auto place = places.begin();
    for (const auto& [kind, car] : cars) {
        while (place != places.end() && place->first < kind)
            ++place;
        if (place != places.end() && place->first == kind)
            placeOf[car] = place++->second;
    }
}

std::vector<NodeId> placesByLoad(const Train& train, const Sides<std::vector<Kind>>& kinds) {
    std::vector<NodeId> placeOf(train.cars.size(), noNode);
    std::vector<bool> taken(train.cars.size());
    for (NodeId index = 0; index < train.cars.size(); ++index) {
        const Car& car = train.cars[index];
        for (NodeId load = car.firstLoad; load < car.lastLoad; ++load) {
            const NodeId place = train.loads[load].place;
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

Train trainOf(const Patch& patch, const Ladder& ladder, const Ladder& target,
              const Progress& progress) {
    const NodeId count = ladder.lastNode();
    const std::vector<NodeId> targetNode = target.nodesOfEnds();
    Train train;
    for (const NodeId end : ladder.ends)
        train.loads.push_back({end, count - targetNode[end]});
    for (NodeId node = count; node > 0; --node)
        train.cars.push_back({ladder.edges[node - 1], noNode, noNode, ladder.firstEnd[node],
                              ladder.firstEnd[node + 1]});
    --train.cars[0].lastLoad;

    const Sides<std::vector<Kind>> kinds{kindsByPlace(ladder, patch.trees.left),
                                         kindsByPlace(target, patch.trees.right)};
    std::vector<NodeId> edgePlace = placesByLoad(train, kinds);
    placeAlike(edgePlace, kinds, progress, [](const Kind& kind) { return kind; });
    std::vector<NodeId> nodePlace = edgePlace;
    placeAlike(edgePlace, kinds, progress, [](const Kind& kind) { return Kind{kind.cost, 0}; });
    placeAlike(nodePlace, kinds, progress, [](const Kind& kind) { return Kind{0, kind.loads}; });
    for (NodeId index = 0; index < count; ++index) {
        train.cars[index].place = edgePlace[index];
        train.cars[index].nodePlace = nodePlace[index];
    }
    return train;
}

} // namespace regraft::nni
