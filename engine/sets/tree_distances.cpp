#include "engine/sets/tree_distances.h"

#include "engine/compare/comparison.h"

namespace regraft {
namespace {

void measure(TreeDistance& row, Sides<Tree> trees, const MatchOptions& options,
             const Progress& progress) {
    const MatchedPair pair = matchTrees(std::move(trees), options, progress);
    const Comparison comparison = compareTrees(pair, {}, progress);
    row.commonLeaves = pair.commonLeaves();
    row.rf = comparison.rf;
    row.rfNormalized = comparison.rfNormalized;
    row.weightedRf = comparison.weightedRf;
    row.branchScore = comparison.branchScore;
}

} // namespace

void distancesToEachTree(const Tree& fixed, const TreeFile& file, Side fileSide,
                         const Preparation& preparation,
                         const std::function<void(const TreeDistance&)>& deliver,
                         const Progress& progress) {
    // Only trees so large that a cancel cannot wait for the next one report their own progress.
    constexpr NodeId large = 100'000;
    const Progress& withinRow = fixed.size() > large ? progress : Progress::unwatched();
    Sides<Tree> trees;
    trees[opposite(fileSide)] = preparation.applyTo(fixed);
    for (std::size_t index = 0; index < file.treeCount(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(file.treeCount()));
        TreeDistance row{.index = index};
        try {
            trees[fileSide] = preparation.applyTo(file.read(index, withinRow).tree);
            row.leaves = trees[fileSide].leafCount();
            measure(row, trees, preparation.match, row.leaves > large ? progress : withinRow);
        } catch (const Error& error) {
            row.problem = error;
        }
        deliver(row);
    }
    progress.report(1);
}

} // namespace regraft
