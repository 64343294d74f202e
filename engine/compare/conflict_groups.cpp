#include "engine/compare/conflict_groups.h"

#include "engine/base/parallel.h"

#include <numeric>

namespace regraft {
namespace {

class DisjointSets {
public:
    explicit DisjointSets(NodeId size) : parent_(size) {
        std::iota(parent_.begin(), parent_.end(), 0);
    }

    /// The lowest of its set.
    NodeId find(NodeId item) {
        while (parent_[item] != item)
            item = parent_[item] = parent_[parent_[item]];
        return item;
    }
    void join(NodeId one, NodeId other) {
        one = find(one);
        other = find(other);
        parent_[std::max(one, other)] = std::min(one, other);
    }

private:
    std::vector<NodeId> parent_;
};

/// Joins each edge on `side` to the edges of the other tree that conflict with it and hold one of
/// its children whole. They lie on one path for each child. Done from both sides, that connects
/// every pair in conflict; the manual has the proof.
void joinConflicts(const Sides<AnchoredTree>& trees, Side side, const EdgeMatches& edges,
                   const Sides<std::vector<NodeId>>& covers, DisjointSets& groups,
                   const Progress& progress) {
    const Tree& own = trees[side].tree;
    const Tree& other = trees[opposite(side)].tree;
    const Sides<NodeId> first{0, trees.left.tree.size()};
    const NodeId otherFirst = first[opposite(side)];
    DisjointSets joinedPaths(other.size());
    std::vector<bool> climbed(other.size());
    for (NodeId edge = 1; edge < own.size(); ++edge) {
        if (edges.status[edge] != EdgeStatus::Conflicting)
            continue;
        progress.throwIfCancelled();
        const NodeId top = covers[side][edge];
        const auto liesInside = [&](NodeId node) {
            return own.contains(edge, covers[opposite(side)][node]);
        };
        for (const NodeId child : own.children(edge)) {
            NodeId node = covers[side][child];
            for (; node != top && liesInside(node) && !climbed[node]; node = other.parent(node))
                climbed[node] = true;
            if (node == top || liesInside(node))
                continue;
            groups.join(first[side] + edge, otherFirst + node);
            for (node = joinedPaths.find(node); node > top && other.parent(node) > top;
                 node = joinedPaths.find(node)) {
                groups.join(otherFirst + node, otherFirst + other.parent(node));
                joinedPaths.join(node, other.parent(node));
            }
        }
    }
}

} // namespace

ConflictGroups::ConflictGroups(const Sides<AnchoredTree>& trees, const Sides<EdgeMatches>& edges,
                               const Sides<std::vector<NodeId>>& covers, const Progress& progress) {
    const Sides<NodeId> first{0, trees.left.tree.size()};
    const NodeId edgeCount = first.right + trees.right.tree.size();
    Sides<DisjointSets> joinedFrom{DisjointSets(edgeCount), DisjointSets(edgeCount)};
    forBothSides(edgeCount, [&](Side side) {
        joinConflicts(trees, side, edges[side], covers, joinedFrom[side], progress);
    });
    DisjointSets& groups = joinedFrom.left;
    for (NodeId edge = 0; edge < edgeCount; ++edge)
        if (const NodeId lowest = joinedFrom.right.find(edge); lowest != edge)
            groups.join(lowest, edge);

    std::vector<NodeId> numberOf(first.right);
    NodeId count = 0;
    for (NodeId edge = 1; edge < first.right; ++edge)
        if (edges.left.status[edge] == EdgeStatus::Conflicting && groups.find(edge) == edge)
            numberOf[edge] = count++;
    for (const Side side : bothSides) {
        std::vector<std::pair<NodeId, NodeId>> members;
        start_[side].assign(count + 1, 0);
        for (NodeId edge = 1; edge < trees[side].tree.size(); ++edge)
            if (edges[side].status[edge] == EdgeStatus::Conflicting)
                ++start_[side][members.emplace_back(numberOf[groups.find(first[side] + edge)], edge)
                                   .first +
                               1];
        std::partial_sum(start_[side].begin(), start_[side].end(), start_[side].begin());
        edges_[side].resize(members.size());
        std::vector<NodeId> next = start_[side];
        for (const auto& [group, edge] : members)
            edges_[side][next[group]++] = edge;
    }
}

} // namespace regraft
