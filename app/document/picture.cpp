#include "app/document/picture.h"

#include "app/document/notes.h"
#include "app/figure/words.h"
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
    return analysis.grouped ? headline(analysis.explanation) : Message();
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
    if (analysis.grouped) { // Its trees have the roots that the whole trees are drawn from.
        order.ownRoot = {true, true};
        drawing.folds.identical = drawing.showUnmatched = false;
    }
    same = same && state.order == before.order;
    analysis.arrangement =
        same ? earlier.arrangement
             : std::make_shared<const Arrangement>(arrange(*pair, *comparison, order, progress));

    const Sides<QString> titles{state.trees.left.title, state.trees.right.title};
    if (same && analysis.comparison == earlier.comparison && state.drawing == before.drawing &&
        titles == earlier.figureData->titles) {
        analysis.figureData = earlier.figureData;
        return;
    }
    FigureData data = FigureData::of(
        std::make_shared<const Tanglegram>(layOut(pair, *comparison, analysis.arrangement, drawing,
                                                  analysis.matching->collapsed, progress)),
        titles, notesOn(analysis));
    data.grouped = analysis.grouped;
    data.heading = headingOf(analysis);
    data.needsSupports =
        chosenDisagreement(analysis) != nullptr && analysis.matching->supportCount > 0;
    analysis.figureData = std::make_shared<const FigureData>(std::move(data));
}

} // namespace regraft::app
