#include "engine/transform/spr/forest.h"

#include "engine/base/parallel.h"
#include "engine/transform/spr/rootings.h"
#include "engine/transform/spr/solver.h"

namespace regraft::spr {
namespace {

double effortOf(const PlanOptions& options) {
    return options.method == Method::Best && options.effort > 0 ? std::min(options.effort, 1e12)
                                                                : 0;
}

AgreementForest forestAt(const Sides<AnchoredTree>& trees, const Roots& roots, Solver& solver,
                         const Stage& stage) {
    if (!roots) {
        Solution found = solver.forestOf(trees, stage);
        return {std::move(found.partition), found.cuts, found.bound};
    }
    Sides<AnchoredTree> rooted;
    forBothSides(trees.left.tree.size(), [&](Side side) {
        rooted[side] = withRootTaxon(trees[side], (*roots)[side]).tree;
    });
    Solution found = solver.forestOf(rooted, stage);
    found.partition.erase(found.partition.begin());
    return {std::move(found.partition), found.cuts, found.bound, roots};
}

/// The lower the better.
std::pair<NodeId, std::ptrdiff_t> rank(const AgreementForest& forest) {
    return {forest.moves, -std::ranges::count(forest.componentOf, 0)};
}

} // namespace

AgreementForest agreementForest(const MatchedPair& pair, const PlanOptions& options,
                                const Progress& progress) {
    const Stage stage{effortOf(options), progress, 0, 0.95};
    Solver solver;
    if (pair.rooted)
        return forestAt(pair.trees, {}, solver, stage);
    const NodeId bound = unrootedBound(pair.trees, stage.stretch(0, 0.3));
    if (bound == 0)
        return {Partition(pair.taxonCount())};

    const Rootings rootings = rootingsOf(pair);
    AgreementForest best{.moves = noNode};
    const auto attempt = [&](const Roots& roots, const Stage& stretch) {
        if (best.moves != noNode && progress.shouldFinishEarly())
            return;
        AgreementForest forest = forestAt(pair.trees, roots, solver, stretch);
        if (rank(forest) < rank(best))
            best = std::move(forest);
    };
    const double each = 0.7 / static_cast<double>(rootings.natural.size());
    double done = 0.3;
    for (const Roots& roots : rootings.natural) {
        attempt(roots, stage.stretch(done, done + each));
        done += each;
    }
    // Each further rooting may cost as much as the first, so a hard pair gets none.
    for (const Roots& roots : rootings.others)
        if (best.moves > bound && solver.work() < workForRootings * stage.effort)
            attempt(roots, stage.stretch(1, 1));
    best.lowerBound = bound;
    return best;
}

NodeId leastMoves(const Sides<AnchoredTree>& trees, bool rooted, const PlanOptions& options,
                  const Progress& progress) {
    const Stage stage{effortOf(options), progress, 1, 1};
    return rooted ? Solver().forestOf(trees, stage).bound : unrootedBound(trees, stage);
}

} // namespace regraft::spr
