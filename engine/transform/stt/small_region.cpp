#include "engine/transform/stt/small_region.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace regraft::stt {
namespace {

/// A region of two trees.
struct RegionEdges {
    std::vector<Branch> ends;
    Sides<std::vector<Branch>> inner; ///< One side of each edge.
};

class NodeGroups {
public:
    explicit NodeGroups(NodeId nodes) : leader_(nodes) {
        std::iota(leader_.begin(), leader_.end(), 0);
    }
    NodeId leader(NodeId node) {
        while (leader_[node] != node)
            node = leader_[node] = leader_[leader_[node]];
        return node;
    }
    void unite(NodeId a, NodeId b) { leader_[leader(a)] = leader(b); }

private:
    std::vector<NodeId> leader_;
};

std::vector<RegionEdges> differingRegions(const Sides<EditableTree>& trees, Branch branchLimit) {
    const auto nodeOf = [&](Side side, Branch branch) {
        return trees[side].node(branch) + (side == Side::Left ? 0 : trees.left.nodeLimit());
    };
    const NodeId nodes = trees.left.nodeLimit() + trees.right.nodeLimit();
    NodeGroups groups(nodes);
    std::vector<bool> involved(nodes);
    std::vector<std::pair<Side, Branch>> inner;
    std::vector<Branch> ends;
    for (Branch branch = 0; branch < branchLimit; branch += 2) {
        const bool onLeft = trees.left.has(branch);
        if (onLeft == trees.right.has(branch)) {
            if (onLeft)
                ends.insert(ends.end(), {branch, otherSide(branch)});
            continue;
        }
        const Side side = onLeft ? Side::Left : Side::Right;
        inner.emplace_back(side, branch);
        involved[nodeOf(side, branch)] = involved[nodeOf(side, otherSide(branch))] = true;
        groups.unite(nodeOf(side, branch), nodeOf(side, otherSide(branch)));
    }
    std::erase_if(ends, [&](Branch end) {
        return !involved[nodeOf(Side::Left, end)] && !involved[nodeOf(Side::Right, end)];
    });
    for (const Branch end : ends)
        groups.unite(nodeOf(Side::Left, end), nodeOf(Side::Right, end));

    std::vector<RegionEdges> found;
    std::vector<NodeId> indexOf(nodes, noNode);
    const auto regionOf = [&](Side side, Branch branch) -> RegionEdges& {
        NodeId& index = indexOf[groups.leader(nodeOf(side, branch))];
        if (index == noNode) {
            index = static_cast<NodeId>(found.size());
            found.emplace_back();
        }
        return found[index];
    };
    for (const Branch end : ends)
        regionOf(Side::Left, end).ends.push_back(end);
    for (const auto& [side, branch] : inner)
        regionOf(side, branch).inner[side].push_back(branch);
    return found;
}

/// Takes the edges in an order that leads away from end 0, and adds up the ends beyond each.
std::vector<Mask> splitsOf(std::vector<Branch> edges, const std::vector<Branch>& ends,
                           const EditableTree& tree) {
    std::vector<NodeId> nodes{tree.node(ends[0])};
    std::vector<std::size_t> parent{0};
    for (std::size_t at = 0; at < nodes.size(); ++at) {
        std::erase_if(edges, [&](Branch edge) {
            const NodeId a = tree.node(edge);
            const NodeId b = tree.node(otherSide(edge));
            if (a != nodes[at] && b != nodes[at])
                return false;
            nodes.push_back(a == nodes[at] ? b : a);
            parent.push_back(at);
            return true;
        });
    }
    std::vector<Mask> splits(nodes.size());
    for (std::size_t end = 1; end < ends.size(); ++end)
        splits[std::ranges::find(nodes, tree.node(ends[end])) - nodes.begin()] |= bitAt(end);
    for (std::size_t at = nodes.size(); --at > 0;)
        splits[parent[at]] |= splits[at];
    splits.erase(splits.begin());
    std::ranges::sort(splits);
    return splits;
}

/// Takes each group of three or more sibling ends that are not `named` out of `ends`, and gives
/// the region two ends for it. Returns for each of these an end that sits in its place.
std::vector<Branch> bundleSiblings(std::vector<Branch>& ends, const Sides<EditableTree>& trees,
                                   const std::vector<bool>& named, SmallRegion& region,
                                   Branches& branches) {
    const auto nodesOf = [&](Branch end) {
        return std::tuple(named[edgeOf(end)], trees.left.node(end), trees.right.node(end));
    };
    std::vector<Branch> positions;
    std::vector<Branch> sorted = std::exchange(ends, {});
    for (const std::span<const Branch> group : groupsBy(sorted, nodesOf)) {
        if (group.size() >= 3 && !named[edgeOf(group[0])]) {
            region.ends.insert(region.ends.end(), {group[0], branches.join(group.subspan(1))});
            positions.insert(positions.end(), 2, group[0]);
        } else {
            ends.insert(ends.end(), group.begin(), group.end());
        }
    }
    return positions;
}

/// `positions` are ends in the trees that sit where the region's ends do.
void fillProblem(SmallRegion& region, const RegionEdges& edges,
                 const std::vector<Branch>& positions, const Sides<EditableTree>& trees,
                 const Branches& branches) {
    for (const Branch end : region.ends)
        region.problem.weights.push_back(branches.weight(end));
    for (const Side side : bothSides)
        region.problem.splits[side] = splitsOf(edges.inner[side], positions, trees[side]);
}

} // namespace

Route SmallRegion::toRoute(const std::vector<SmallMove>& route, Branches& branches) const {
    const auto branchOf = [&](Mask mask) {
        std::vector<Branch> parts;
        for (; mask != 0; mask &= mask - 1)
            parts.push_back(ends[std::countr_zero(mask)]);
        return branches.join(parts);
    };
    Route result;
    for (const SmallMove& move : route)
        result.push_back(branches.move(branchOf(move.mover), branchOf(move.ahead), move.kind));
    return result;
}

std::optional<std::vector<SmallRegion>>
smallRegionsBetween(const Sides<EditableTree>& trees, const Route& route, Branches& branches) {
    constexpr std::size_t fewEnds = 10;
    std::vector<bool> named(edgeOf(branches.size()));
    for (const Move& move : route)
        named[edgeOf(move.mover)] = named[edgeOf(move.behind)] = named[edgeOf(move.ahead)] = true;
    std::vector<SmallRegion> regions;
    for (RegionEdges& edges : differingRegions(trees, branches.size())) {
        SmallRegion& region = regions.emplace_back();
        std::vector<Branch> positions;
        if (edges.ends.size() > fewEnds)
            positions = bundleSiblings(edges.ends, trees, named, region, branches);
        if (positions.size() + edges.ends.size() > mostSmallEnds)
            return std::nullopt;
        region.problem.pinned =
            positions.empty() ? 0 : ~Mask{0} >> (mostSmallEnds - positions.size());
        region.ends.insert(region.ends.end(), edges.ends.begin(), edges.ends.end());
        positions.insert(positions.end(), edges.ends.begin(), edges.ends.end());
        fillProblem(region, edges, positions, trees, branches);
    }
    return regions;
}

SmallRegion asSmallRegion(const Problem& problem, const Sides<EditableTree>& trees,
                          Branches& branches) {
    SmallRegion region;
    RegionEdges edges;
    for (NodeId end = 0; end < problem.ends; ++end)
        region.ends.push_back(branches.ofEnd(end));
    for (const Side side : bothSides)
        for (Branch branch = 2 * problem.ends; branch < branches.size(); branch += 2)
            if (trees[side].has(branch))
                edges.inner[side].push_back(branch);
    fillProblem(region, edges, region.ends, trees, branches);
    return region;
}

} // namespace regraft::stt
