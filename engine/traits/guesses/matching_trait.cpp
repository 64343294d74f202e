#include "engine/traits/guesses/matching_trait.h"

#include "engine/traits/leaf_naming.h"

namespace regraft {
namespace {

/// The values of a trait in both trees, with the names of the leaves that have none.
class ValueCensus {
public:
    template <typename ValueOf>
    ValueCensus(const Sides<std::vector<NodeId>>& leaves, ValueOf valueOf) {
        NameIndex values;
        for (const Side side : bothSides) {
            for (const NodeId leaf : leaves[side]) {
                const std::string_view text = valueOf(side, leaf);
                const NameIndex::Number value =
                    side == Side::Left ? values.add(text) : values.find(text);
                counts_.resize(values.size());
                if (value != NameIndex::none && !text.empty())
                    ++counts_[value][side];
            }
        }
    }

    /// The values that both have, and at least one of them only once.
    std::size_t common() const {
        return std::ranges::count_if(
            counts_, [](Sides<NodeId> each) { return std::min(each.left, each.right) == 1; });
    }
    /// Those that both have only once.
    std::size_t sole() const { return std::ranges::count(counts_, Sides<NodeId>{1, 1}); }

private:
    std::vector<Sides<NodeId>> counts_;
};

std::vector<TraitSource> traitsToTry(const LeafTraits& traits) {
    constexpr int mostFields = 6;
    std::vector<TraitSource> sources{*traits.find(speciesInName)};
    sources.insert(sources.end(), traits.sources().begin(), traits.sources().end());
    for (int field = 1; field <= mostFields; ++field)
        sources.push_back(*traits.find("name:_" + std::to_string(field)));
    sources.push_back(*traits.find("name:_last"));
    return sources;
}

} // namespace

Message MatchingTrait::inWords() const {
    return Message::tr("if matched by \"%1\", the trees would have %2 taxa in common")
        .arg(source.title)
        .arg(taxa);
}

bool startsWithSpecies(const Sides<Tree>& trees, Side side, const NameIndex& otherNames) {
    const std::vector<NodeId> sample = someLeaves(trees[side]);
    const auto extending = std::ranges::count_if(sample, [&](NodeId leaf) {
        const std::string_view name = trees[side].name(leaf);
        const NameIndex::Number species = speciesStarting(name, otherNames);
        return species != NameIndex::none && otherNames[species].size() < name.size();
    });
    return 4 * extending > std::ssize(sample);
}

std::optional<MatchingTrait> likelyMatchingTrait(const Sides<Tree>& trees, const LeafTraits& traits,
                                                 std::size_t commonNames,
                                                 const Progress& progress) {
    const std::size_t smaller = std::min(trees.left.leafCount(), trees.right.leafCount());
    if (2 * commonNames >= smaller)
        return {};
    const auto censusBy = [&](const TraitSource& source, const Sides<std::vector<NodeId>>& leaves) {
        return ValueCensus(leaves, [&](Side side, NodeId leaf) {
            const std::string_view value = traits.valueOf(source, trees[side], leaf);
            return source.reading.isName(value) ? value : trees[side].name(leaf);
        });
    };
    const auto isEnough = [&](std::size_t taxa) {
        return taxa >= 4 && taxa > 2 * commonNames && 4 * taxa >= smaller;
    };

    // A sample of the left tree ranks the traits, and only the best is counted in full.
    Sides<std::vector<NodeId>> leaves{someLeaves(trees.left), leavesOf(trees.right)};
    std::optional<TraitSource> best;
    std::pair<std::size_t, std::size_t> bestMerit;
    for (const TraitSource& source : traitsToTry(traits)) {
        progress.throwIfCancelled();
        const ValueCensus census = censusBy(source, leaves);
        if (const std::pair merit(census.common(), census.sole()); merit > bestMerit) {
            best = source;
            bestMerit = merit;
        }
    }
    leaves.left = leavesOf(trees.left);
    std::optional<MatchingTrait> found;
    if (best)
        if (const ValueCensus census = censusBy(*best, leaves); isEnough(census.common())) {
            const bool isSpecies =
                best->id == speciesInName || 4 * census.sole() < 3 * census.common();
            found = {*best, isSpecies, isSpecies ? census.common() : census.sole()};
        }
    for (const Side genes : bothSides) {
        const NameIndex species = leafNames(trees[opposite(genes)]);
        if (!startsWithSpecies(trees, genes, species))
            continue;
        std::set<NameIndex::Number> met;
        for (const NodeId leaf : leaves[genes])
            met.insert(speciesStarting(trees[genes].name(leaf), species));
        met.erase(NameIndex::none);
        if (isEnough(met.size()) && (!found || met.size() > found->taxa))
            found = {*traits.find(speciesInName), true, met.size()};
    }
    return found;
}

} // namespace regraft
