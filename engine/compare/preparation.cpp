#include "engine/compare/preparation.h"

#include "engine/base/parallel.h"

namespace regraft {
namespace {

bool renamesAnyLeaf(const Renaming& renaming, const Tree& tree) {
    return std::ranges::any_of(leavesOf(tree), [&](NodeId leaf) {
        return renaming.contains(matchingKey(tree.name(leaf)));
    });
}

} // namespace

Tree Preparation::applyTo(const Tree& tree) const {
    return withoutWeakEdges(withLeavesRenamed(tree, renaming), weakEdges, match.rooted);
}

PreparedPair preparePair(Sides<Tree> trees, const Preparation& preparation, bool keepTrees,
                         const Progress& progress) {
    const Renaming& renaming = preparation.renaming;
    PreparedPair prepared;
    const bool renamesNothing = !renaming.empty() && !renamesAnyLeaf(renaming, trees.left) &&
                                !renamesAnyLeaf(renaming, trees.right);
    forBothSides(trees.left.size(), [&](Side side) {
        const Tree& renamed = prepared.renamed[side] = withLeavesRenamed(trees[side], renaming);
        prepared.collapsed[side] =
            withoutWeakEdges(renamed, preparation.weakEdges, preparation.match.rooted);
        if (!renaming.empty() &&
            numberNames({renamed, {}}).count < numberNames({trees[side], {}}).count)
            prepared.warnings[side].push_back(
                Message::tr("the renaming gives one name to different leaves"));
        if (preparation.weakEdges.minSupportPercent > 0 && supportCount(renamed) == 0)
            prepared.warnings[side].push_back(
                Message::tr("the tree has no supports, so the threshold leaves it as it is"));
    });

    constexpr NodeId huge = 500'000;
    trees = prepared.collapsed;
    if (!keepTrees && std::max(trees.left.size(), trees.right.size()) >= huge)
        prepared.renamed = prepared.collapsed = {};
    try {
        MatchedPair pair = matchTrees(std::move(trees), preparation.match, progress);
        if (renamesNothing)
            pair.warnings.push_back(Message::tr("no leaf has any of the renaming's old names"));
        prepared.unmatched = pair.unmatched;
        prepared.pair = std::make_shared<MatchedPair>(std::move(pair));
    } catch (const Error& error) {
        prepared.failure = error;
        prepared.unmatched = unmatchedNames(prepared.renamed);
        prepared.copiesDiffer =
            !preparation.match.oneCopy && !unevenlyRepeatedNames(prepared.renamed).empty();
    }
    return prepared;
}

} // namespace regraft
