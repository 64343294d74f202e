#include "engine/compare/preparation.h"

#include "engine/base/parallel.h"

namespace regraft {
namespace {

bool renamesAnyLeaf(const Renaming& renaming, const Tree& tree) {
    return std::ranges::any_of(leavesOf(tree), [&](NodeId leaf) {
        return renaming.contains(matchingKey(tree.name(leaf)));
    });
}

void prepareSide(const Tree& tree, Side side, const Preparation& preparation,
                 PreparedPair& prepared) {
    const WeakEdges& weak = preparation.weakEdges[side];
    std::vector<Message>& warnings = prepared.warnings[side];
    const Tree& renamed = prepared.renamed[side] =
        withSupports(withLeavesRenamed(tree, preparation.renaming), preparation.supports[side]);
    prepared.collapsed[side] = withoutWeakEdges(renamed, weak, preparation.match.rooted);
    if (!preparation.renaming.empty() &&
        numberNames({renamed, {}}).count < numberNames({tree, {}}).count)
        warnings.push_back(Message::tr("the renaming gives one name to different leaves"));

    std::optional<SupportScale>& scale = prepared.scales[side];
    if (supportCount(renamed) > 0)
        scale = explainSupportScale(renamed, usableSupportColumn(renamed, weak.supportColumn),
                                    preparation.supports[side].scale);
    if (weak.minSupportPercent > 0 && !scale)
        warnings.push_back(
            Message::tr("the tree has no supports, so the threshold leaves it as it is"));
    else if (weak.minSupportPercent > 0 && scale->warning)
        warnings.push_back(*scale->warning);
}

} // namespace

Tree Preparation::applyTo(const Tree& tree, Side side) const {
    return withoutWeakEdges(withSupports(withLeavesRenamed(tree, renaming), supports[side]),
                            weakEdges[side], match.rooted);
}

PreparedPair preparePair(Sides<Tree> trees, const Preparation& preparation, bool keepTrees,
                         const Progress& progress) {
    const Renaming& renaming = preparation.renaming;
    const bool isLinked = preparation.links.linking() != Linking::None;
    PreparedPair prepared;
    const bool renamesNothing = !renaming.empty() && !renamesAnyLeaf(renaming, trees.left) &&
                                !renamesAnyLeaf(renaming, trees.right);
    try {
        forBothSides(trees.left.size(),
                     [&](Side side) { prepareSide(trees[side], side, preparation, prepared); });
        constexpr NodeId huge = 500'000;
        trees = prepared.collapsed;
        if (!keepTrees && !isLinked && std::max(trees.left.size(), trees.right.size()) >= huge)
            prepared.renamed = prepared.collapsed = {};
        MatchedPair pair = isLinked ? matchByLinks(prepared.collapsed, preparation.links,
                                                   {preparation.traits, trees, renaming}, renaming,
                                                   preparation.match.rooted, progress)
                                    : matchTrees(std::move(trees), preparation.match, progress);
        if (renamesNothing)
            pair.warnings.push_back(Message::tr("no leaf has any of the renaming's old names"));
        prepared.unmatched = pair.unmatched;
        prepared.pair = std::make_shared<MatchedPair>(std::move(pair));
    } catch (const Error& error) {
        prepared.failure = error;
        prepared.unmatched = unmatchedNames(prepared.renamed);
        prepared.copiesDiffer = !isLinked && !preparation.match.oneCopy &&
                                !unevenlyRepeatedNames(prepared.renamed).empty();
    }
    return prepared;
}

} // namespace regraft
