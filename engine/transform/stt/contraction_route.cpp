#include "engine/transform/stt/fans.h"
#include "engine/transform/stt/greedy.h"

#include <iterator>

namespace regraft::stt {
namespace {

/// The edges that `other` lacks, each as its branch toward the widest node of its group, from
/// that node outward.
std::vector<Branch> inwardBranches(const Board& board, const Fans& fans) {
    std::vector<NodeId> centres;
    for (NodeId node = 0; node < board.nodeLimit(); ++node)
        if (!fans.wrong(node).empty())
            centres.push_back(node);
    std::ranges::stable_sort(centres, std::greater(), [&](NodeId n) { return board.degree(n); });
    std::vector<Branch> inward;
    std::vector<bool> reached(board.nodeLimit());
    for (const NodeId centre : centres) {
        if (reached[centre])
            continue;
        std::vector<Branch> waiting(fans.wrong(centre).begin(), fans.wrong(centre).end());
        while (!waiting.empty()) {
            inward.push_back(otherSide(waiting.back()));
            waiting.pop_back();
            const NodeId node = board.node(inward.back());
            reached[node] = true;
            std::ranges::remove_copy(fans.wrong(node), std::back_inserter(waiting), inward.back());
        }
    }
    return inward;
}

/// Marks subtrees that sit together on a doomed node in both trees. If the others leave instead,
/// both nodes become the same clade. Each node gets one such crowd, the largest first.
std::vector<bool> crowdsToKeep(const Sides<Board>& boards, const Sides<std::vector<Branch>>& inward,
                               Branch branchLimit) {
    Sides<std::vector<bool>> isFree;
    for (const Side side : bothSides) {
        isFree[side].resize(boards[side].nodeLimit());
        for (const Branch branch : inward[side])
            isFree[side][boards[side].node(branch)] = true;
    }
    const auto seat = [&](Branch b) {
        return std::pair(boards.left.node(b), boards.right.node(b));
    };
    const auto hasFreeSeat = [&](Branch branch) {
        const auto [left, right] = seat(branch);
        return left != noNode && right != noNode && isFree.left[left] && isFree.right[right];
    };
    std::vector<Branch> seated;
    for (Branch branch = 0; branch < branchLimit; ++branch)
        if (hasFreeSeat(branch))
            seated.push_back(branch);
    std::vector<std::span<const Branch>> crowds = groupsBy(seated, seat);
    std::ranges::stable_sort(crowds, std::greater(), &std::span<const Branch>::size);
    std::vector<bool> stays(branchLimit);
    for (const std::span<const Branch> crowd : crowds) {
        if (crowd.size() < 2 || !hasFreeSeat(crowd[0]))
            continue;
        for (const Side side : bothSides)
            isFree[side][boards[side].node(crowd[0])] = false;
        for (const Branch branch : crowd)
            stays[branch] = true;
    }
    return stays;
}

/// Empties each node into its group's centre, but for its crowd or else its heaviest branch.
Route contraction(const Board& board, const Fans& fans, const std::vector<Branch>& inwards,
                  const std::vector<bool>& stays, Branches& branches, Budget& budget) {
    Route route;
    std::vector<Branch> movers;
    for (const Branch inward : inwards) {
        NodeId degree = board.degree(board.node(inward));
        budget.spend(degree);
        movers.clear();
        std::ranges::copy_if(fans.all(board.node(inward)), std::back_inserter(movers),
                             [&](Branch branch) { return branch != inward && !stays[branch]; });
        if (movers.size() + 1 == degree)
            movers.erase(
                std::ranges::max_element(movers, {}, [&](Branch b) { return branches.weight(b); }));
        Branch ahead = inward;
        for (const Branch mover : movers) {
            const HopKind kind = degree-- == 3 ? HopKind::Contract : HopKind::Slide;
            ahead = otherSide(route.emplace_back(branches.hop(mover, ahead, kind)).behind);
        }
    }
    return route;
}

} // namespace

Route contractionRoute(const Sides<Board>& boards, Branches& branches, Budget& budget) {
    const Sides<Fans> fans{{boards.left, boards.right}, {boards.right, boards.left}};
    const Sides<std::vector<Branch>> inward{inwardBranches(boards.left, fans.left),
                                            inwardBranches(boards.right, fans.right)};
    const std::vector<bool> stays = crowdsToKeep(boards, inward, branches.size());
    Route route = contraction(boards.left, fans.left, inward.left, stays, branches, budget);
    appendReversed(route,
                   contraction(boards.right, fans.right, inward.right, stays, branches, budget));
    return route;
}

} // namespace regraft::stt
