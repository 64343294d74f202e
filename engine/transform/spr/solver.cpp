#include "engine/transform/spr/solver.h"

#include "engine/transform/spr/block_bound.h"

#include <numeric>

namespace regraft::spr {
namespace {

/// The bounds on the cuts of a kernel as unrooted trees.
ByRoot<NodeId> unrootedBounds(const Sides<AnchoredTree>& trees, bool alsoAlone, Budget& budget) {
    // With the root as a leaf, a conflict of the rooted trees is one of the unrooted.
    if (!Cutter(trees, false, budget).findConflict())
        return {0, trees.left.leafOf.size() > 1 ? 1U : 0U};
    const Allowance all(budget);
    const NodeId free =
        std::max(blockBound(trees, Agreement::Unrooted, all.share(alsoAlone ? 0.5 : 1)), 1U);
    if (!alsoAlone)
        return {free, free};
    std::vector<TaxonId> others(trees.left.leafOf.size() - 1);
    std::iota(others.begin(), others.end(), 1);
    return {free, 1 + blockBound(restrictedTo(trees, others), Agreement::Unrooted, all)};
}

/// In a huge part, the one cut that may be gained is not worth solving it twice.
bool isSolvedTwice(const Part& part, const Kernel& kernel) {
    return !part.isTop && kernel.trees.left.leafOf.size() <= mostLeavesToSearch;
}

} // namespace

Solution Solver::forestOf(const Sides<AnchoredTree>& trees, const Stage& stage) {
    const Parts parts(trees, stage.progress);
    work_ += 20.0 * trees.left.tree.size();
    Solution found = forestOf(parts, stage);
    if (stage.effort == 0 || found.cuts == found.bound)
        return found;
    // A better forest of one part changes the next, which a short search may then solve worse.
    Solution quick = forestOf(parts, {0, stage.progress, stage.to, stage.to});
    if (quick.cuts < found.cuts)
        return {std::move(quick.partition), quick.cuts, found.bound};
    return found;
}

ByRoot<Solution> Solver::forestsOf(const Kernel& kernel, bool alsoAlone, Budget& budget) {
    if (budget.exhausted())
        return smallestForests(kernel.trees, alsoAlone, budget);
    std::vector<NodeId> key = kernel.key();
    key.push_back(alsoAlone ? 1 : 0);
    const auto [entry, isNew] = known_.try_emplace(std::move(key));
    if (isNew)
        entry->second = smallestForests(kernel.trees, alsoAlone, budget);
    return entry->second;
}

Solution Solver::forestOf(const Parts& parts, const Stage& stage) {
    Solution result;
    std::vector<ByRoot<Partition>> forests(parts.size());
    const std::vector<bool> detachable =
        parts.solveUpward(stage, [&](const Part& part, Budget& budget) {
            const Kernel kernel = kernelOf(part.trees, part.ends.detachable);
            const ByRoot<Solution> found = forestsOf(kernel, isSolvedTwice(part, kernel), budget);
            work_ += budget.spent() + 100.0 * part.trees.left.tree.size();
            const auto polished = [&](const Solution& solution, bool rootAlone) {
                Budget own(budget.allowed() / 20, stage.progress);
                ScoredForest forest = withSmallerMovers(Cutter(part.trees, rootAlone, own),
                                                        kernel.expanded(solution.partition),
                                                        part.ends, Allowance(own));
                work_ += own.spent();
                return forest;
            };
            ScoredForest free = polished(found.free, false);
            ScoredForest alone;
            bool isDetachable = found.alone.cuts <= found.free.cuts;
            if (isDetachable) {
                alone = polished(found.alone, true);
                isDetachable = alone.score.cuts <= free.score.cuts;
                if (alone.score.cuts < free.score.cuts)
                    free = alone;
            }
            forests[part.index] = {std::move(free.partition), std::move(alone.partition)};
            // If the part above keeps this end, a forest with the root alone may save it a cut.
            const bool maySave = !isDetachable && !part.isTop && found.free.bound > 0 &&
                                 found.alone.bound <= found.free.bound;
            result.bound += found.free.bound - (maySave ? 1 : 0);
            return isDetachable;
        });
    result.partition = parts.joined(forests, detachable);
    result.cuts = std::ranges::max(result.partition);
    result.bound = std::max(result.bound, parts.size() > 0 ? 1U : 0U);
    return result;
}

NodeId unrootedBound(const Sides<AnchoredTree>& trees, const Stage& stage) {
    NodeId bound = 0;
    std::map<std::vector<NodeId>, ByRoot<NodeId>> known;
    Parts(trees, stage.progress).solveUpward(stage, [&](const Part& part, Budget& budget) {
        const Kernel kernel = kernelOf(part.trees, part.ends.detachable);
        const auto [entry, isNew] = known.try_emplace(kernel.key());
        if (isNew)
            entry->second = unrootedBounds(kernel.trees, isSolvedTwice(part, kernel), budget);
        bound += entry->second.free;
        return entry->second.alone <= entry->second.free;
    });
    return bound;
}

} // namespace regraft::spr
