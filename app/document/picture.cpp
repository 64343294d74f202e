#include "app/document/picture.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"

namespace regraft::app {
namespace {

ShadedTaxa shadedTaxa(const Shade& shade, const MatchedPair& pair, const GroupedPair* grouped) {
    NameIndex names(shade.names->size());
    for (const std::string& name : *shade.names)
        names.add(name);
    std::vector classOf(pair.taxonCount(), TaxonClasses::none);
    for (TaxonId taxon = pair.rooted ? 1 : 0; taxon < classOf.size(); ++taxon) {
        // The name of a link turns round when the trees change sides.
        const auto leaf = [&](Side side) {
            return pair.trees[side].linked->tree.name(pair.trees[side].linked->leafOf[taxon]);
        };
        if (names.find(pair.name(taxon)) != NameIndex::none ||
            (pair.linking != Linking::None &&
             names.find(nameOfLink(leaf(Side::Right), leaf(Side::Left))) != NameIndex::none))
            classOf[taxon] = 0;
    }
    return {shownName(shade.label), colourNamed(shade.colour),
            std::make_shared<const TaxonClasses>(Sides<decltype(classOf)>{std::move(classOf)},
                                                 grouped)};
}

std::shared_ptr<const TaxonClasses> rolesIn(const Finding& finding, const IndexedPair& index,
                                            const GroupedPair* grouped) {
    std::vector roleOf(index.pair->taxonCount(), TaxonClasses::none);
    std::vector<TaxonId> scratch;
    for (std::size_t role = 0; role < finding.groups.size(); ++role)
        for (const std::span<const TaxonId> stretch :
             index.stretchesOf(finding.groups[role], scratch))
            for (const TaxonId taxon : stretch)
                roleOf[taxon] = static_cast<TaxonClasses::Class>(role);
    return std::make_shared<const TaxonClasses>(Sides<decltype(roleOf)>{std::move(roleOf)},
                                                grouped);
}

/// The part of a picture that takes time in proportion to its trees.
struct LabelStage {
    std::shared_ptr<const Tanglegram> tanglegram;
    std::shared_ptr<const GroupNames> names;
    Language language; ///< Labels hold words and numbers.

    FigureData make(const Progress& /*progress*/) const {
        return FigureData::of(tanglegram, names);
    }
    bool operator==(const LabelStage&) const = default;
};

/// Adds all that does not change the layout.
struct FinishStage {
    std::shared_ptr<const FigureData> labelled;
    std::shared_ptr<const Matching> matching;
    std::shared_ptr<const GroupedPair> grouped;
    std::shared_ptr<const SetAnalysis> set;
    std::shared_ptr<const Finding> finding;
    Sides<NodeId> findingEdges;
    Sides<QString> titles;
    PictureWords words;
    TraitChoices traits;
    OwnColours colours;
    std::vector<Shade> shades;

    FigureData make(const Progress& /*progress*/) const {
        FigureData data = *labelled;
        data.columns.front().title = titles.left;
        (data.comparesTrees() ? data.columns.back().title : data.setTitle) = titles.right;
        data.words = words;
        data.grouped = grouped;
        if (finding)
            data.finding = {rolesIn(*finding, data.names->index(), grouped.get()), findingEdges,
                            finding->supportsInWords};
        addTraits(data);
        for (const Shade& shade : shades)
            data.shades.push_back(shadedTaxa(shade, *matching->pair, grouped.get()));
        // The taxa of linked trees are links, which the counts are not about.
        if (set && matching->pair->linking == Linking::None)
            data.counts = std::make_shared<const DrawnCounts>(
                DrawnCounts::of(set->concordance, data.tanglegram->drawing(Side::Left),
                                *matching->pair, grouped.get()));
        return data;
    }

    void addTraits(FigureData& data) const {
        std::size_t numbers = 0;
        std::size_t categories = 0;
        const auto coloursOf = [&](const std::string& id) -> std::optional<TraitColours> {
            const std::optional<Trait> trait = matching->trait(id);
            if (!trait)
                return {};
            return TraitColours::of(*trait, *matching->pair, grouped.get(), colours,
                                    (trait->isNumeric() ? numbers : categories)++);
        };
        data.tips = coloursOf(traits.colourBy);
        for (const std::string& id : traits.strips)
            if (std::optional<TraitColours> strip = coloursOf(id))
                data.strips.push_back(std::move(*strip));
    }

    bool operator==(const FinishStage&) const = default;
};

} // namespace

std::shared_ptr<const FigureData> pictureOf(Pipeline& study, const ShownStudy& shown,
                                            const State& state) {
    std::shared_ptr<const FigureData> labelled = study.get(
        LabelStage{shown.tanglegram, shown.explanation ? shown.explanation->names : nullptr,
                   study.inputs().language});
    if (shown.pair() == nullptr)
        return labelled;
    return study.get(FinishStage{labelled,
                                 shown.matching,
                                 shown.grouped,
                                 shown.set,
                                 shown.finding,
                                 shown.findingEdges,
                                 {state.title(Side::Left), state.title(Side::Right)},
                                 shown.words,
                                 state.traits,
                                 state.colours,
                                 state.shades});
}

} // namespace regraft::app
