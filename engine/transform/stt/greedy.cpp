#include "engine/transform/stt/greedy.h"

#include <algorithm>

namespace regraft::stt {
namespace {

/// A transfer in one of the two trees that makes it more like the other.
struct Candidate {
    Side side;
    Route moves;
    std::size_t slides = 0;
};

class CandidateFinder {
public:
    CandidateFinder(const Sides<EditableTree>& trees, Side side, Branches& branches, Budget& budget)
        : side_(side), tree_(trees[side]), other_(trees[opposite(side)]), adjacency_(tree_, other_),
          branches_(branches), budget_(budget) {}

    /// Wide nodes could take quadratic time, so it gives up after `mostWork`.
    void findAll(std::vector<Candidate>& candidates, double mostWork) {
        const double limit = budget_.spent() + mostWork;
        for (NodeId node = 0; node < tree_.nodeLimit(); ++node)
            for (const Branch mover : adjacency_.all(node))
                for (const Branch ahead : adjacency_.wrong(node)) {
                    if (budget_.spent() >= limit)
                        return;
                    if (mover != ahead && walk(mover, ahead))
                        candidates.push_back(candidate_);
                }
    }

private:
    bool gainsRightEdge(Branch mover, Branch ahead) {
        budget_.spend(1);
        const Branch gained = branches_.findJoined(mover, ahead);
        return other_.has(gained) && !tree_.has(gained);
    }

    bool extend(Branch mover, std::span<const Branch> choices, MoveKind kind) {
        const Branch back = otherSide(candidate_.moves.back().ahead);
        const auto ahead = std::ranges::find_if(choices, [&](Branch choice) {
            return choice != back && gainsRightEdge(mover, choice);
        });
        if (ahead != choices.end())
            candidate_.moves.push_back(branches_.move(mover, *ahead, kind));
        return ahead != choices.end();
    }

    bool walk(Branch mover, Branch ahead) {
        const bool slides = tree_.degree(tree_.node(mover)) > 3;
        if (slides && !gainsRightEdge(mover, ahead))
            return false;
        candidate_.side = side_;
        candidate_.moves = {
            branches_.move(mover, ahead, slides ? MoveKind::Slide : MoveKind::Contract)};
        candidate_.slides = slides ? 1 : 0;
        const auto reached = [&] { return tree_.node(otherSide(candidate_.moves.back().ahead)); };
        while (extend(mover, adjacency_.wrong(reached()), MoveKind::Slide))
            ++candidate_.slides;
        if (candidate_.slides > 0 && !slides)
            extend(mover, adjacency_.all(reached()), MoveKind::Expand);
        return candidate_.slides > 0;
    }

    Side side_;
    const EditableTree& tree_;
    const EditableTree& other_;
    Adjacency adjacency_;
    Branches& branches_;
    Budget& budget_;
    Candidate candidate_{};
};

bool stillHelps(const Route& moves, const EditableTree& other) {
    return std::ranges::all_of(moves, [&](const Move& move) {
        return (move.kind == MoveKind::Expand || !other.has(move.ahead)) &&
               (move.kind == MoveKind::Contract || other.has(move.behind));
    });
}

} // namespace

Route greedyRoute(Sides<EditableTree> trees, Branches& branches, Budget& budget) {
    constexpr int roundsAlwaysMade = 3;
    Sides<Route> made;
    for (int round = 0; round < roundsAlwaysMade || !budget.exhausted(); ++round) {
        std::vector<Candidate> candidates;
        for (const Side side : bothSides)
            CandidateFinder(trees, side, branches, budget)
                .findAll(candidates, 32.0 * branches.size());
        budget.spend(branches.size());
        if (candidates.empty())
            break;
        std::ranges::stable_sort(candidates, [&](const Candidate& a, const Candidate& b) {
            return std::pair(b.slides, branches.weight(a.moves[0].mover)) <
                   std::pair(a.slides, branches.weight(b.moves[0].mover));
        });
        for (const Candidate& candidate : candidates)
            if (stillHelps(candidate.moves, trees[opposite(candidate.side)]) &&
                trees[candidate.side].tryApply(candidate.moves))
                append(made[candidate.side], candidate.moves);
    }
    append(made.left, contractionRoute(trees, branches, budget));
    appendReversed(made.left, made.right);
    return std::move(made.left);
}

} // namespace regraft::stt
