#include "engine/study/matching.h"

#include "engine/explain/own_names.h"

#include <utility>

namespace regraft {
namespace {

std::vector<std::string> extraCopiesIn(const Tree& tree) {
    const NameNumbers numbers = numberNames({tree, {}});
    std::vector<std::string> copies;
    std::vector<bool> seen(numbers.count);
    auto name = numbers.ofLeaves.left.begin();
    for (const NodeId leaf : leavesOf(tree)) {
        if (*name != noNode && seen[*name])
            copies.emplace_back(tree.name(leaf));
        else if (*name != noNode)
            seen[*name] = true;
        ++name;
    }
    return copies;
}

Matching withNames(PreparedPair prepared, const MatchingStage& stage, const Progress& progress) {
    Matching matching{std::move(prepared), stage.pair};
    const Sides<Tree>& trees = matching.renamed;
    const std::size_t common = matching.pair ? matching.pair->commonLeaves() : 0;
    if (stage.pair.matchBy.empty() && stage.pair.links.linking() == Linking::None &&
        !matching.copiesDiffer &&
        2 * common < std::min(trees.left.leafCount(), trees.right.leafCount()) &&
        stage.pair.sides.size() > 1)
        matching.betterMatch = likelyMatchingTrait(
            trees, {stage.traitTable, trees, *stage.pair.renaming, stage.readings}, common,
            progress);
    if (!matching.pair)
        return matching;
    applyOwnNames(*matching.pair, stage.groupNames);
    matching.traits = std::make_shared<const TaxonTraits>(matching.pair, stage.traitTable,
                                                          *stage.pair.renaming, stage.readings);
    matching.labelSource = applyLabels(*matching.pair, *matching.traits, stage.labelBy);
    return matching;
}

} // namespace

std::optional<Trait> Matching::trait(const std::string& id) const {
    const std::optional<TraitSource> source =
        id.empty() ? std::nullopt : traits->ofLeaves().find(id);
    return source ? std::optional(traits->resolve(*source)) : std::nullopt;
}

Matching MatchingStage::make(const Progress& progress) const {
    Matching matching = withNames(preparePair({pair.trees.left.tree, pair.trees.right.tree},
                                              pair.preparation(), true, progress),
                                  *this, progress);
    matching.traitSources =
        matching.traits ? matching.traits->ofLeaves().sources()
                        : LeafTraits(traitTable, matching.renamed, *pair.renaming).sources();
    for (const Side side : pair.sides) {
        const Tree& tree = matching.renamed[side];
        matching.extraCopies[side] =
            pair.match.oneCopy ? extraCopiesIn(tree) : matching.sharingNames[side];
        matching.supportCount = std::max(matching.supportCount, supportCount(tree));
        for (NodeId node = 1; node < tree.size() && !matching.hasLengths[side]; ++node)
            matching.hasLengths[side] = tree.hasLength(node);
    }
    return matching;
}

Matching MatchingStage::makeAndFreeTrees(const Progress& progress) && {
    Sides<Tree> trees{std::exchange(pair.trees.left.tree, {}),
                      std::exchange(pair.trees.right.tree, {})};
    return withNames(preparePair(std::move(trees), pair.preparation(), false, progress), *this,
                     progress);
}

} // namespace regraft
