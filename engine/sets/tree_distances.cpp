#include "engine/sets/tree_distances.h"

#include "engine/compare/comparison.h"

namespace regraft {
namespace {

void measure(TreeDistance& row, Sides<Tree> trees, const Preparation& preparation,
             const Progress& progress) {
    PreparedPair prepared = preparePair(std::move(trees), preparation, false, progress);
    row.warnings = std::move(prepared.warnings);
    if (prepared.failure)
        throw Error(*prepared.failure);
    const MatchedPair& pair = *prepared.pair;
    const Comparison comparison = compareTrees(pair, {}, progress);
    row.commonLeaves = pair.commonLeaves();
    row.rf = comparison.rf;
    row.rfNormalized = comparison.rfNormalized;
    row.weightedRf = comparison.weightedRf;
    row.branchScore = comparison.branchScore;
}

} // namespace

void distancesToEachTree(const Tree& fixed, const TreeSet& set, Side setSide,
                         const Preparation& preparation,
                         const std::function<void(const TreeDistance&)>& deliver,
                         const Progress& progress) {
    // Only trees so large that a cancel cannot wait for the next one report their own progress.
    constexpr NodeId large = 100'000;
    const Progress& withinRow = fixed.size() > large ? progress : Progress::unwatched();
    Sides<Tree> trees;
    trees[opposite(setSide)] = fixed;
    for (std::size_t index = 0; index < set.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(set.size()));
        TreeDistance row{.index = index};
        try {
            trees[setSide] = set.read(index, withinRow).tree;
            row.leaves = trees[setSide].leafCount();
            measure(row, trees, preparation, row.leaves > large ? progress : withinRow);
        } catch (const Error& error) {
            row.problem = error;
        }
        deliver(row);
    }
    progress.report(1);
}

} // namespace regraft
