#include "engine/compare/splits.h"
#include "engine/transform/replay.h"
#include "engine/transform/step_fit.h"

#include <algorithm>

namespace regraft {
namespace {

void requireFree(bool free) {
    if (!free)
        throw Error(Message::tr("a step of cost 0 does more than resolve or collapse a polytomy"));
}

bool hasSplitsOf(const Replay& replay, const AnchoredTree& other) {
    const std::vector<NodeId> partner = partnerEdges(replay.snapshot().tree, other).right;
    return std::ranges::find(partner, noNode) == partner.end();
}

void replayFewestMoves(const MatchedPair& pair, const Plan& plan, Replay& replay,
                       const Progress& progress) {
    const std::vector<Transfer>& steps = plan.transfers;
    const auto isFree = [](const Transfer& step) { return step.cost == 0; };
    const auto firstMove = std::ranges::find_if_not(steps, isFree);
    const auto endOfMoves =
        std::find_if(firstMove, steps.end(), [](const Transfer& step) { return step.cost != 1; });
    requireThatStepFits(!plan.weighted && std::all_of(endOfMoves, steps.end(), isFree) &&
                        plan.cost == static_cast<double>(endOfMoves - firstMove));
    if (plan.cost == 0) {
        const EdgeMatches edges = matchSplits(pair.trees.left, pair.trees.right, progress).left;
        requireFree(std::ranges::count(edges.status, EdgeStatus::Conflicting) == 0);
    }
    bool collapsing = false;
    for (auto step = steps.begin(); step != steps.end(); ++step) {
        progress.throwIfCancelled();
        if (step == firstMove && step != steps.begin())
            requireFree(hasSplitsOf(replay, pair.trees.left));
        if (step == endOfMoves)
            requireFree(hasSplitsOf(replay, pair.trees.right));
        requireThatStepFits(!step->path.empty() && replay.adjacent(step->subtree, step->path[0]));
        if (pair.rooted && replay.parent(step->subtree) != step->path[0])
            throw Error(Message::tr("a step of the plan moves the root"));
        // With no moves to part them, the steps that collapse start where a node first vanishes.
        collapsing = collapsing || replay.degree(step->path[0]) == 3;
        requireFree(plan.cost > 0 || !collapsing || step->toward == noNode);
        replay.apply(*step);
    }
}

} // namespace

void verifyPlan(const MatchedPair& pair, const Plan& plan, const Progress& progress) {
    const std::vector<double>& lengths = plan.lengths.left;
    requireThatStepFits(lengths.size() == (plan.weighted ? pair.trees.left.tree.size() : 0));
    requireThatStepFits(plan.lengths.right.size() ==
                        (plan.weighted ? pair.trees.right.tree.size() : 0));
    requireThatStepFits(plan.operation == Operation::Nni ? plan.transfers.empty()
                                                         : plan.interchanges.empty());
    for (const Transfer& step : plan.transfers)
        requireThatStepFits(step.toward == noNode ||
                            (step.newNode >= pair.trees.left.tree.size() &&
                             step.newNode < pair.trees.left.tree.size() + plan.size()));
    const double slack = roundingSlack(lengths);

    Replay replay(pair.trees.left, lengths);
    if (plan.operation == Operation::Spr) {
        replayFewestMoves(pair, plan, replay, progress);
    } else {
        for (std::size_t step = 0; step < plan.size(); ++step) {
            progress.throwIfCancelled();
            requireThatStepFits(std::abs(replay.apply(plan, step) - plan.stepCost(step)) <= slack);
        }
    }
    const AnchoredTree reached = replay.snapshot().tree;
    const std::vector<NodeId> partner = partnerEdges(reached, pair.trees.right).left;
    bool same = reached.tree.size() == pair.trees.right.tree.size();
    for (NodeId node = 1; same && node < reached.tree.size(); ++node)
        same = partner[node] != noNode &&
               (!plan.weighted ||
                std::abs(reached.tree.length(node) - plan.lengths.right[partner[node]]) <= slack);
    if (!same)
        throw Error(Message::tr("the plan does not end on the right-hand tree"));
}

} // namespace regraft
