#include "app/document/picture.h"

#include "app/document/notes.h"
#include "app/figure/theme.h"
#include "app/figure/words.h"
#include "engine/explain/concordance_words.h"
#include "engine/layout/chosen_groups.h"

namespace regraft::app {
namespace {

const Disagreement* chosenDisagreement(const Analysis& analysis) {
    const std::optional<std::size_t> rank = analysis.state.view.disagreement;
    return rank && *rank < analysis.explanation.ranked().size()
               ? &analysis.explanation.ranked()[*rank]
               : nullptr;
}

void addGroups(Analysis& analysis, const Progress& progress) {
    const Explanation& explanation = analysis.explanation;
    std::optional<TaxonSet> clade;
    for (const CladeKey key : analysis.state.view.trail) {
        const std::optional<TaxonSet> found = cladeWithKey(*explanation.index, key);
        if (!found)
            break;
        clade = found;
        analysis.trailNames.push_back(explanation.names->withSize(*found));
    }
    std::optional<ChosenGroups> chosen;
    if (const Disagreement* disagreement = chosenDisagreement(analysis))
        chosen = groupsOf(*explanation.disagreements, *disagreement, progress);
    else if (clade || analysis.prefersBackbone())
        chosen = backboneGroups(*explanation.index, clade);
    if (chosen)
        analysis.grouped = std::make_shared<const GroupedPair>(
            groupedPair(explanation, *chosen, translateEngine, progress));
}

Message headingOf(const Analysis& analysis) {
    if (const Disagreement* disagreement = chosenDisagreement(analysis))
        return describe(analysis.explanation, *disagreement);
    if (!analysis.trailNames.empty())
        return Message::tr("Only %1").arg(analysis.trailNames.back());
    if (analysis.state.showsOverview())
        return analysis.concordance() != nullptr && analysis.grouped
                   ? headline(*analysis.concordance())
                   : Message();
    return analysis.grouped ? headline(analysis.explanation) : Message();
}

ShadedTaxa shadedTaxa(const Shade& shade, const Analysis& analysis) {
    const MatchedPair& pair = *analysis.pair();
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
                                                 analysis.grouped.get())};
}

bool finishesLike(const Analysis& analysis, const Analysis& earlier) {
    const State& state = analysis.state;
    const State& before = earlier.state;
    return state.traits == before.traits && state.colours == before.colours &&
           state.shades == before.shades && analysis.set == earlier.set &&
           Sides<QString>{state.title(Side::Left), state.title(Side::Right)} ==
               earlier.figureData->titles;
}

/// Adds all that does not change the layout.
void finish(FigureData& data, const Analysis& analysis) {
    const State& state = analysis.state;
    data.titles = {state.title(Side::Left), state.title(Side::Right)};
    data.notes = notesOn(analysis);
    data.grouped = analysis.grouped;
    data.heading = headingOf(analysis);
    data.needsSupports =
        chosenDisagreement(analysis) != nullptr && analysis.matching->supportCount > 0;
    data.leftOnly = state.showsOverview();
    std::size_t numbers = 0;
    std::size_t categories = 0;
    const auto coloursOf = [&](const std::string& id) -> std::optional<TraitColours> {
        const std::optional<Trait> trait = analysis.matching->trait(id);
        if (!trait)
            return {};
        return TraitColours::of(*trait, *analysis.pair(), analysis.grouped.get(), state.colours,
                                (trait->isNumeric() ? numbers : categories)++);
    };
    data.tips = coloursOf(state.traits.colourBy);
    data.strips.clear();
    for (const std::string& id : state.traits.strips)
        if (std::optional<TraitColours> colours = coloursOf(id))
            data.strips.push_back(std::move(*colours));
    data.shades.clear();
    for (const Shade& shade : state.shades)
        data.shades.push_back(shadedTaxa(shade, analysis));
    data.counts.reset();
    if (analysis.concordance() != nullptr)
        data.counts = std::make_shared<const DrawnCounts>(
            DrawnCounts::of(analysis.set->concordance, data.tanglegram->drawing(Side::Left),
                            *analysis.pair(), analysis.grouped.get()));
}

} // namespace

void addPicture(Analysis& analysis, const Analysis& earlier, const Progress& progress) {
    const State& state = analysis.state;
    const State& before = earlier.state;
    analysis.language = translateEngine("group %1");
    bool same = analysis.explanation.names == earlier.explanation.names &&
                state.view == before.view &&
                analysis.prefersBackbone() == earlier.prefersBackbone() &&
                analysis.language == earlier.language;
    if (same) {
        analysis.grouped = earlier.grouped;
        analysis.trailNames = earlier.trailNames;
    } else {
        addGroups(analysis, progress);
    }

    const std::shared_ptr<const MatchedPair> pair =
        analysis.grouped ? analysis.grouped->pair : analysis.matching->pair;
    const std::shared_ptr<const Comparison> comparison =
        analysis.grouped ? std::make_shared<const Comparison>(compareTrees(*pair))
                         : analysis.comparison;
    OrderChoices order = state.order;
    DrawingChoices drawing = state.drawing;
    drawing.supportColumn = state.weak.left.supportColumn;
    if (state.showsOverview())
        drawing.folds.identical = drawing.colourByLength = false;
    if (analysis.grouped) { // Its trees have the roots that the whole trees are drawn from.
        order.ownRoot = {true, true};
        drawing.folds.identical = drawing.showUnmatched = false;
    }
    same = same && state.order == before.order;
    analysis.arrangement =
        same ? earlier.arrangement
             : std::make_shared<const Arrangement>(arrange(*pair, *comparison, order, progress));

    same = same && analysis.comparison == earlier.comparison && state.drawing == before.drawing &&
           analysis.traitGroups == earlier.traitGroups;
    if (same && finishesLike(analysis, earlier)) {
        analysis.figureData = earlier.figureData;
        return;
    }
    const Trait* foldBy =
        analysis.traitGroups && !analysis.grouped ? &analysis.traitGroups->trait : nullptr;
    FigureData data = same ? *earlier.figureData
                           : FigureData::of(std::make_shared<const Tanglegram>(layOut(
                                                pair, *comparison, analysis.arrangement, drawing,
                                                analysis.matching->collapsed, progress, foldBy)),
                                            {});
    finish(data, analysis);
    analysis.figureData = std::make_shared<const FigureData>(std::move(data));
}

} // namespace regraft::app
