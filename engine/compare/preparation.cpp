#include "engine/compare/preparation.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/traits/leaf_naming.h"

namespace regraft {
namespace {

bool renamesAnyLeaf(const Renaming& renaming, const Tree& tree) {
    return std::ranges::any_of(leavesOf(tree), [&](NodeId leaf) {
        return renaming.contains(matchingKey(tree.name(leaf)));
    });
}

bool leavesOutSharedNames(const Preparation& preparation) {
    return !preparation.matchBy.empty() && !preparation.match.oneCopy &&
           preparation.links.linking() == Linking::None;
}

/// `prepared` has the tree with its new names.
void prepareSide(const Tree& tree, Side side, const Preparation& preparation,
                 PreparedPair& prepared) {
    const WeakEdges& weak = preparation.weakEdges[side];
    std::vector<Message>& warnings = prepared.warnings[side];
    const Tree& renamed = prepared.renamed[side] =
        withSupports(prepared.renamed[side], preparation.supports[side]);
    SoleNames sole =
        leavesOutSharedNames(preparation) ? withoutSharedNames(renamed) : SoleNames{renamed};
    prepared.collapsed[side] = withoutWeakEdges(sole.tree, weak, preparation.match.rooted);
    if (!sole.leftOut.empty())
        warnings.push_back(Message::tr("leaves that would share a name were left out: %1 (%2)")
                               .arg(sole.leftOut.size())
                               .arg(someNames(sole.leftOut, 2)));
    prepared.sharingNames[side] = std::move(sole.leftOut);
    if (!preparation.renaming.empty() && preparation.matchBy.empty() &&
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

Sides<Tree> Preparation::named(Sides<Tree> trees) const {
    if (!renaming.empty())
        forBothSides(trees.left.size(),
                     [&](Side side) { trees[side] = withLeavesRenamed(trees[side], renaming); });
    if (matchBy.empty())
        return trees;
    const LeafTraits known(traits, trees, renaming, readings);
    const TraitSource source = known.require(matchBy);
    forBothSides(trees.left.size(),
                 [&](Side side) { trees[side] = namedByTrait(trees[side], known, source); });
    return trees;
}

Tree Preparation::applyTo(const Tree& tree, Side side) const {
    const Tree renamed = withSupports(named({tree, {}}).left, supports[side]);
    return withoutWeakEdges(leavesOutSharedNames(*this) ? withoutSharedNames(renamed).tree
                                                        : renamed,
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
        prepared.renamed = trees; // They stay so if the trait is missing.
        prepared.renamed = preparation.named(trees);
        forBothSides(trees.left.size(),
                     [&](Side side) { prepareSide(trees[side], side, preparation, prepared); });
        constexpr NodeId huge = 500'000;
        trees = prepared.collapsed;
        if (!keepTrees && !isLinked && std::max(trees.left.size(), trees.right.size()) >= huge)
            prepared.renamed = prepared.collapsed = {};
        MatchedPair pair =
            isLinked ? matchByLinks(prepared.collapsed, preparation.links,
                                    {preparation.traits, trees, renaming, preparation.readings},
                                    renaming, preparation.match.rooted, progress)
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
