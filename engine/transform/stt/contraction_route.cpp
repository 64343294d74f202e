#include "engine/transform/stt/greedy.h"

#include <iterator>

namespace regraft::stt {
namespace {

/// The edges that `other` lacks, each as its branch toward the widest node of its group, from
/// that node outward.
std::vector<Branch> inwardBranches(const EditableTree& tree, const Adjacency& adjacency) {
    std::vector<NodeId> centres;
    for (NodeId node = 0; node < tree.nodeLimit(); ++node)
        if (!adjacency.wrong(node).empty())
            centres.push_back(node);
    std::ranges::stable_sort(centres, std::greater(), [&](NodeId n) { return tree.degree(n); });
    std::vector<Branch> inward;
    std::vector<bool> reached(tree.nodeLimit());
    for (const NodeId centre : centres) {
        if (reached[centre])
            continue;
        std::vector<Branch> waiting(adjacency.wrong(centre).begin(), adjacency.wrong(centre).end());
        while (!waiting.empty()) {
            inward.push_back(otherSide(waiting.back()));
            waiting.pop_back();
            const NodeId node = tree.node(inward.back());
            reached[node] = true;
            std::ranges::remove_copy(adjacency.wrong(node), std::back_inserter(waiting),
                                     inward.back());
        }
    }
    return inward;
}

/// Marks subtrees that are siblings in both trees, on nodes to be emptied. If the others leave
/// instead, both nodes become the same clade. Each node keeps one such group, the largest first.
std::vector<bool> siblingsToKeep(const Sides<EditableTree>& trees,
                                 const Sides<std::vector<Branch>>& inward, Branch branchLimit) {
    Sides<std::vector<bool>> isFree;
    for (const Side side : bothSides) {
        isFree[side].resize(trees[side].nodeLimit());
        for (const Branch branch : inward[side])
            isFree[side][trees[side].node(branch)] = true;
    }
    const auto nodesOf = [&](Branch b) {
        return std::pair(trees.left.node(b), trees.right.node(b));
    };
    const auto hasFreeNodes = [&](Branch branch) {
        const auto [left, right] = nodesOf(branch);
        return left != noNode && right != noNode && isFree.left[left] && isFree.right[right];
    };
    std::vector<Branch> candidates;
    for (Branch branch = 0; branch < branchLimit; ++branch)
        if (hasFreeNodes(branch))
            candidates.push_back(branch);
    std::vector<std::span<const Branch>> groups = groupsBy(candidates, nodesOf);
    std::ranges::stable_sort(groups, std::greater(), &std::span<const Branch>::size);
    std::vector<bool> stays(branchLimit);
    for (const std::span<const Branch> siblings : groups) {
        if (siblings.size() < 2 || !hasFreeNodes(siblings[0]))
            continue;
        for (const Side side : bothSides)
            isFree[side][trees[side].node(siblings[0])] = false;
        for (const Branch branch : siblings)
            stays[branch] = true;
    }
    return stays;
}

/// Empties each node into its group's centre, but for what `stays` or else its heaviest branch.
Route contraction(const EditableTree& tree, const Adjacency& adjacency,
                  const std::vector<Branch>& inwards, const std::vector<bool>& stays,
                  Branches& branches, Budget& budget) {
    Route route;
    std::vector<Branch> movers;
    for (const Branch inward : inwards) {
        NodeId degree = tree.degree(tree.node(inward));
        budget.spend(degree);
        movers.clear();
        std::ranges::copy_if(adjacency.all(tree.node(inward)), std::back_inserter(movers),
                             [&](Branch branch) { return branch != inward && !stays[branch]; });
        if (movers.size() + 1 == degree)
            movers.erase(
                std::ranges::max_element(movers, {}, [&](Branch b) { return branches.weight(b); }));
        Branch ahead = inward;
        for (const Branch mover : movers) {
            const MoveKind kind = degree-- == 3 ? MoveKind::Contract : MoveKind::Slide;
            ahead = otherSide(route.emplace_back(branches.move(mover, ahead, kind)).behind);
        }
    }
    return route;
}

} // namespace

Route contractionRoute(const Sides<EditableTree>& trees, Branches& branches, Budget& budget) {
    const Sides<Adjacency> adjacency{{trees.left, trees.right}, {trees.right, trees.left}};
    const Sides<std::vector<Branch>> inward{inwardBranches(trees.left, adjacency.left),
                                            inwardBranches(trees.right, adjacency.right)};
    const std::vector<bool> stays = siblingsToKeep(trees, inward, branches.size());
    Route route = contraction(trees.left, adjacency.left, inward.left, stays, branches, budget);
    appendReversed(
        route, contraction(trees.right, adjacency.right, inward.right, stays, branches, budget));
    return route;
}

} // namespace regraft::stt
