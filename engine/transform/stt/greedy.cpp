#include "engine/transform/stt/greedy.h"

#include "engine/transform/stt/fans.h"

#include <algorithm>

namespace regraft::stt {
namespace {

/// A transfer on one of the two boards that makes it more like the other.
struct Run {
    Side side;
    Route hops;
    std::size_t slides = 0;
};

class RunFinder {
public:
    RunFinder(const Sides<Board>& boards, Side side, Branches& branches, Budget& budget)
        : side_(side), board_(boards[side]), other_(boards[opposite(side)]), fans_(board_, other_),
          branches_(branches), budget_(budget) {}

    /// Wide nodes could take quadratic time, so it gives up after `mostWork`.
    void findAll(std::vector<Run>& runs, double mostWork) {
        const double limit = budget_.spent() + mostWork;
        for (NodeId node = 0; node < board_.nodeLimit(); ++node)
            for (const Branch mover : fans_.all(node))
                for (const Branch ahead : fans_.wrong(node)) {
                    if (budget_.spent() >= limit)
                        return;
                    if (mover != ahead && walk(mover, ahead))
                        runs.push_back(run_);
                }
    }

private:
    bool gainsRightEdge(Branch mover, Branch ahead) {
        budget_.spend(1);
        const Branch gained = branches_.findJoined(mover, ahead);
        return other_.has(gained) && !board_.has(gained);
    }

    bool extend(Branch mover, std::span<const Branch> choices, HopKind kind) {
        const Branch back = otherSide(run_.hops.back().ahead);
        const auto ahead = std::ranges::find_if(choices, [&](Branch choice) {
            return choice != back && gainsRightEdge(mover, choice);
        });
        if (ahead != choices.end())
            run_.hops.push_back(branches_.hop(mover, *ahead, kind));
        return ahead != choices.end();
    }

    bool walk(Branch mover, Branch ahead) {
        const bool slides = board_.degree(board_.node(mover)) > 3;
        if (slides && !gainsRightEdge(mover, ahead))
            return false;
        run_.side = side_;
        run_.hops = {branches_.hop(mover, ahead, slides ? HopKind::Slide : HopKind::Contract)};
        run_.slides = slides ? 1 : 0;
        const auto reached = [&] { return board_.node(otherSide(run_.hops.back().ahead)); };
        while (extend(mover, fans_.wrong(reached()), HopKind::Slide))
            ++run_.slides;
        if (run_.slides > 0 && !slides)
            extend(mover, fans_.all(reached()), HopKind::Expand);
        return run_.slides > 0;
    }

    Side side_;
    const Board& board_;
    const Board& other_;
    Fans fans_;
    Branches& branches_;
    Budget& budget_;
    Run run_{};
};

bool stillHelps(const Route& hops, const Board& other) {
    return std::ranges::all_of(hops, [&](const Hop& hop) {
        return (hop.kind == HopKind::Expand || !other.has(hop.ahead)) &&
               (hop.kind == HopKind::Contract || other.has(hop.behind));
    });
}

} // namespace

Route greedyRoute(Sides<Board> boards, Branches& branches, Budget& budget) {
    constexpr int roundsAlwaysMade = 3;
    Sides<Route> made;
    for (int round = 0; round < roundsAlwaysMade || !budget.exhausted(); ++round) {
        std::vector<Run> runs;
        for (const Side side : bothSides)
            RunFinder(boards, side, branches, budget).findAll(runs, 32.0 * branches.size());
        budget.spend(branches.size());
        if (runs.empty())
            break;
        std::ranges::stable_sort(runs, [&](const Run& a, const Run& b) {
            return std::pair(b.slides, branches.weight(a.hops[0].mover)) <
                   std::pair(a.slides, branches.weight(b.hops[0].mover));
        });
        for (const Run& run : runs)
            if (stillHelps(run.hops, boards[opposite(run.side)]) &&
                boards[run.side].tryApply(run.hops))
                append(made[run.side], run.hops);
    }
    append(made.left, contractionRoute(boards, branches, budget));
    appendReversed(made.left, made.right);
    return std::move(made.left);
}

} // namespace regraft::stt
