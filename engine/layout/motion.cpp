#include "engine/layout/motion.h"

#include <algorithm>
#include <map>
#include <utility>

namespace regraft {
namespace {

/// The items of a scene at one end of its motion.
struct End {
    const TreeAtRest& tree;
    std::vector<NodeId> itemOf; ///< By node of the resting tree's drawing.
    std::vector<Coordinates>& coordinates;
    std::vector<NodeKind>& kinds;
    std::vector<NodeId> parent; ///< By item.
    std::vector<bool> placed;   ///< By item.

    void fill(NodeId items, double rows) {
        const Drawing& drawing = *tree.drawing;
        coordinates.resize(items);
        kinds.resize(items);
        parent.assign(items, noNode);
        placed.assign(items, false);
        const double stretch = rows / drawing.rows;
        for (NodeId node = 0; node < drawing.outline.size(); ++node) {
            const NodeId item = itemOf[node];
            Coordinates& at = coordinates[item] = drawing.coordinates[node];
            for (float* y : {&at.y, &at.top, &at.bottom})
                *y = static_cast<float>(*y * stretch);
            kinds[item] = tree.kinds[node];
            parent[item] = node == 0 ? noNode : itemOf[drawing[node].parent];
            placed[item] = true;
        }
    }
};

ItemGroup groupIn(const Drawing& drawing, const TaxonGroup& group) {
    const TaxonId example = group.examples[0];
    if (example == noTaxon || drawing.rowNodeOf[example] == noNode)
        return {};
    const NodeId around = drawing.cladeAround(example, group.size);
    if (drawing.taxonCounts[around] >= group.size)
        return {around};
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        if (drawing.taxonCounts[node] + group.size == drawing.taxonCounts[0] &&
            !drawing.holds(node, example))
            return {node, true};
    return {around};
}

/// For each node of `start`, the same node of `end`, or noNode.
std::vector<NodeId> sameNodes(const TreeAtRest& start, const TreeAtRest& end) {
    std::vector<NodeId> nodeOf;
    for (NodeId node = 0; node < end.identities.size(); ++node) {
        if (const NodeId identity = end.identities[node]; identity != noNode) {
            if (identity >= nodeOf.size())
                nodeOf.resize(2 * static_cast<std::size_t>(identity) + 1, noNode);
            nodeOf[identity] = node;
        }
    }
    std::vector<NodeId> same(start.identities.size(), noNode);
    std::vector<bool> taken(end.identities.size());
    for (NodeId node = 0; node < same.size(); ++node)
        if (start.identities[node] < nodeOf.size() &&
            (same[node] = nodeOf[start.identities[node]]) != noNode)
            taken[same[node]] = true;

    // A node that slides along an edge gets a new id, but keeps its children.
    const Outline& before = start.drawing->outline;
    const Outline& after = end.drawing->outline;
    for (NodeId node = before.size(); node-- > 1;) {
        if (same[node] != noNode || before.isLeaf(node) || before.end(node + 1) == before.end(node))
            continue;
        const NodeId first = same[node + 1];
        const NodeId second = same[before.end(node + 1)];
        if (first == noNode || second == noNode)
            continue;
        const NodeId heir = after.nodes[first].parent;
        if (heir == after.nodes[second].parent && !taken[heir]) {
            same[node] = heir;
            taken[heir] = true;
        }
    }
    return same;
}

/// The nodes of a clade, from its top down, that do not have the same taxa below them as their
/// counterparts. Only a clade that is rerooted has any.
std::vector<NodeId> turnedPath(const Drawing& drawing, NodeId top, const Drawing& other,
                               const std::vector<NodeId>& counterpart) {
    std::vector<NodeId> path;
    for (NodeId node = top; node < drawing.outline.end(top); ++node)
        if (!drawing.outline.isLeaf(node) &&
            (counterpart[node] == noNode ||
             other.taxonCounts[counterpart[node]] != drawing.taxonCounts[node]))
            path.push_back(node);
    return path;
}

/// Rerooting a clade turns a path over, and its nodes would pass through each other. So they keep
/// their order from the top, and the subtrees on them change places.
void keepTurnedPathInOrder(const Drawing& start, const Drawing& end, const TaxonGroup& mover,
                           std::vector<NodeId>& same) {
    const ItemGroup before = groupIn(start, mover);
    const ItemGroup after = groupIn(end, mover);
    if (before.top == noNode || after.top == noNode || before.inverted || after.inverted ||
        start.taxonCounts[before.top] != mover.size || end.taxonCounts[after.top] != mover.size)
        return;
    std::vector<NodeId> back(end.outline.size(), noNode);
    for (NodeId node = 0; node < same.size(); ++node)
        if (same[node] != noNode)
            back[same[node]] = node;
    const std::vector<NodeId> from = turnedPath(start, before.top, end, same);
    const std::vector<NodeId> to = turnedPath(end, after.top, start, back);
    for (const NodeId node : to)
        if (back[node] != noNode)
            same[back[node]] = noNode;
    for (std::size_t i = 0; i < from.size(); ++i)
        same[from[i]] = i < to.size() ? to[i] : noNode;
}

/// The child of `node` whose edge it parts, as an item; noNode if none is in `lacking`.
NodeId residentChild(const End& having, NodeId node, const End& lacking, const Scene& scene) {
    const Outline& outline = having.tree.drawing->outline;
    const NodeId item = having.itemOf[node];
    NodeId best = noNode;
    int bestScore = -1;
    for (NodeId child = node + 1; child < outline.end(node); child = outline.end(child)) {
        const NodeId candidate = having.itemOf[child];
        if (!lacking.placed[candidate])
            continue;
        const NodeId above = lacking.parent[candidate];
        const bool onNeighbour = above == having.parent[item] || having.parent[above] == item;
        const bool moves = std::ranges::any_of(
            scene.movers, [&](ItemGroup group) { return group.top == candidate; });
        if (const int score = (onNeighbour ? 2 : 0) + (moves ? 0 : 1); score > bestScore) {
            bestScore = score;
            best = candidate;
        }
    }
    return best;
}

/// Finds a place in `lacking` for each node that only `having` has.
void placeMissing(const End& having, End& lacking, const Scene& scene) {
    const auto count = static_cast<NodeId>(having.itemOf.size());
    for (NodeId node = count; node-- > 1;) {
        const NodeId item = having.itemOf[node];
        const NodeId child =
            lacking.placed[item] ? noNode : residentChild(having, node, lacking, scene);
        if (child == noNode)
            continue;
        Coordinates& edge = lacking.coordinates[child];
        const float x = (edge.stemX + edge.x) / 2;
        lacking.coordinates[item] = {edge.stemX, x, x, edge.y, edge.y, edge.y};
        edge.stemX = x;
        lacking.kinds[item] = {lacking.kinds[child].edge};
        lacking.parent[item] = std::exchange(lacking.parent[child], item);
        lacking.placed[item] = true;
    }
    // What is left has no edge to lie on, and grows out of its parent.
    for (NodeId node = 1; node < count; ++node) {
        const NodeId item = having.itemOf[node];
        if (lacking.placed[item])
            continue;
        const Coordinates above = lacking.coordinates[lacking.parent[item] = having.parent[item]];
        lacking.coordinates[item] = {above.x, above.x, above.x, above.y, above.y, above.y};
    }
}

/// The items from `from` to `to`, thinned to as many as a picture can show.
std::vector<NodeId> routeBetween(const std::vector<NodeId>& parent, NodeId from, NodeId to) {
    const auto toRoot = [&](NodeId item) {
        std::vector<NodeId> path;
        for (; item != noNode; item = parent[item])
            path.push_back(item);
        return path;
    };
    std::vector<NodeId> route = toRoot(from);
    std::vector<NodeId> down = toRoot(to);
    while (route.size() > 1 && down.size() > 1 && route.end()[-2] == down.end()[-2]) {
        route.pop_back();
        down.pop_back();
    }
    route.insert(route.end(), down.rbegin() + 1, down.rend());
    constexpr std::size_t most = 200;
    if (route.size() > most) {
        for (std::size_t i = 0; i < most; ++i)
            route[i] = route[i * (route.size() - 1) / (most - 1)];
        route.resize(most);
    }
    return route;
}

void addMovingEdges(const End& start, const End& end, Scene& scene) {
    const auto travel = [&](NodeId fixedEnd, NodeId from, NodeId to, NodeId startItem,
                            NodeId endItem) {
        std::optional<std::size_t> mover;
        for (std::size_t i = 0; i < scene.movers.size(); ++i)
            if (scene.movers[i].top == endItem)
                mover = i;
        constexpr std::size_t mostRoutes = 16;
        scene.movingEdges.push_back(
            {fixedEnd,
             mover || scene.movingEdges.size() < mostRoutes ? routeBetween(start.parent, from, to)
                                                            : std::vector<NodeId>{from, to},
             start.kinds[startItem].edge, end.kinds[endItem].edge, mover,
             !mover && scene.moverOf(endItem) == 0U && !scene.movers[0].inverted});
    };
    scene.stemMoves.resize(scene.itemCount());
    std::multimap<NodeId, NodeId> lost; // From the upper end of an edge to the lower.
    std::vector<NodeId> gained;
    for (NodeId item = 1; item < scene.itemCount(); ++item) {
        const NodeId before = start.parent[item];
        const NodeId after = end.parent[item];
        if (before == after)
            continue;
        scene.stemMoves[item] = true;
        const bool oldEdgeTurns = end.parent[before] == item;
        const bool newEdgeTurned = start.parent[after] == item;
        if (oldEdgeTurns)
            scene.movingEdges.push_back(
                {item, {before}, start.kinds[item].edge, end.kinds[before].edge});
        if (!oldEdgeTurns && !newEdgeTurned)
            travel(item, before, after, item, item);
        else if (!oldEdgeTurns)
            lost.emplace(before, item);
        else if (!newEdgeTurned)
            gained.push_back(item);
    }
    // Where the root's side moves, it is the lower end of the edge that travels.
    for (const NodeId item : gained) {
        if (const auto old = lost.find(end.parent[item]); old != lost.end()) {
            travel(old->first, old->second, item, old->second, item);
            lost.erase(old);
        } else {
            scene.movingEdges.push_back(
                {item, {end.parent[item]}, EdgeKind::None, end.kinds[item].edge});
        }
    }
    for (const auto& [upper, lower] : lost)
        scene.movingEdges.push_back({lower, {upper}, start.kinds[lower].edge, EdgeKind::None});
}

/// A moving edge draws its own upright line, so that of the node it hangs on must not reach out to
/// it.
void shortenUprights(End& end, const Scene& scene) {
    std::vector<bool> shortened(scene.itemCount());
    for (NodeId item = 1; item < scene.itemCount(); ++item) {
        if (scene.stemMoves[item]) {
            Coordinates& above = end.coordinates[end.parent[item]];
            above.top = above.bottom = above.y;
            shortened[end.parent[item]] = true;
        }
    }
    for (NodeId item = 1; item < scene.itemCount(); ++item) {
        if (!scene.stemMoves[item] && shortened[end.parent[item]]) {
            Coordinates& above = end.coordinates[end.parent[item]];
            above.top = std::min(above.top, end.coordinates[item].y);
            above.bottom = std::max(above.bottom, end.coordinates[item].y);
        }
    }
}

} // namespace

std::vector<ItemGroup> itemsOf(const std::vector<TaxonGroup>& groups, const Drawing& drawing) {
    std::vector<ItemGroup> items;
    for (const TaxonGroup& group : groups)
        if (const ItemGroup found = groupIn(drawing, group); found.top != noNode)
            items.push_back(found);
    return items;
}

Scene movingScene(const TreeAtRest& startTree, const TreeAtRest& endTree,
                  const std::vector<TaxonGroup>& movers) {
    Scene scene{endTree.drawing};
    scene.startDrawing = startTree.drawing;
    scene.movers = itemsOf(movers, *scene.drawing);

    NodeId items = scene.drawing->outline.size();
    End start{startTree, sameNodes(startTree, endTree), scene.startCoordinates, scene.startKinds};
    if (movers.size() == 1)
        keepTurnedPathInOrder(*scene.startDrawing, *scene.drawing, movers.front(), start.itemOf);
    End end{endTree, std::vector<NodeId>(items), scene.endCoordinates, scene.kinds};
    for (NodeId node = 0; node < items; ++node)
        end.itemOf[node] = node;
    for (NodeId node = 0; node < start.itemOf.size(); ++node) {
        if (start.itemOf[node] == noNode) {
            start.itemOf[node] = items++;
            scene.vanishing.push_back(node);
        }
    }
    start.fill(items, scene.drawing->rows);
    end.fill(items, scene.drawing->rows);
    placeMissing(end, start, scene);
    placeMissing(start, end, scene);
    addMovingEdges(start, end, scene);
    shortenUprights(start, scene);
    shortenUprights(end, scene);
    scene.index();
    return scene;
}

} // namespace regraft
