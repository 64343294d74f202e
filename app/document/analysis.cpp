#include "app/document/analysis.h"

#include "app/document/picture.h"
#include "app/document/saved_plan.h"
#include "app/figure/words.h"
#include "engine/explain/own_names.h"
#include "engine/explain/story_with_traits.h"
#include "engine/layout/drawn_roots.h"

#include <QObject>

namespace regraft::app {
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

/// Drawn from its own root, by comparing it with itself. Null if it has too few names for that.
std::shared_ptr<const FigureData> figureOfOne(const OpenTree& open, const Progress& progress) try {
    const auto pair = std::make_shared<const MatchedPair>(
        matchTrees({open.tree, open.tree}, {.rooted = true}, progress));
    const Comparison comparison = compareTrees(*pair, {}, progress);
    const auto order =
        std::make_shared<const Arrangement>(arrange(*pair, comparison, {}, progress));
    return std::make_shared<const FigureData>(
        FigureData::of(std::make_shared<const Tanglegram>(
                           layOut(pair, comparison, order, {.folds = {false}}, {}, progress)),
                       {open.title}));
} catch (const Error&) {
    return nullptr;
}

Analysis withTreesAlone(Analysis analysis, const Analysis& earlier, const Progress& progress) {
    for (const Side side : bothSides)
        if (const OpenTree& open = analysis.state.trees[side]; !open.tree.empty())
            analysis.alone[side] = earlier.alone[side] && open == earlier.state.trees[side]
                                       ? earlier.alone[side]
                                       : figureOfOne(open, progress);
    return analysis;
}

Matching match(const State& state, const Progress& progress) {
    Matching matching{
        preparePair({state.compared(Side::Left).tree, state.compared(Side::Right).tree},
                    state.preparation(), true, progress)};
    if (matching.pair) {
        applyOwnNames(*matching.pair, state.groupNames);
        matching.traits =
            std::make_shared<const TaxonTraits>(matching.pair, state.traitTable, *state.renaming);
        matching.labelSource = applyLabels(*matching.pair, *matching.traits, state.traits.labelBy);
    }
    matching.traitSources =
        matching.traits ? matching.traits->ofLeaves().sources()
                        : LeafTraits(state.traitTable, matching.renamed, *state.renaming).sources();
    for (const Side side : bothSides) {
        const Tree& tree = matching.renamed[side];
        if (state.match.oneCopy)
            matching.extraCopies[side] = extraCopiesIn(tree);
        matching.supportCount = std::max(matching.supportCount, supportCount(tree));
        for (NodeId node = 1; node < tree.size() && !matching.hasLengths[side]; ++node)
            matching.hasLengths[side] = tree.hasLength(node);
    }
    return matching;
}

/// A way of matching that was chosen for other trees gives way to the default, and says so.
Comparison compare(const MatchedPair& pair, const CompareOptions& options,
                   const Progress& progress) {
    std::optional<Message> obstacle = compareObstacle(pair, options);
    Comparison comparison = compareTrees(pair, obstacle ? CompareOptions{} : options, progress);
    if (obstacle)
        comparison.warnings.push_back(
            Message::tr("edges are matched by names alone: %1").arg(std::move(*obstacle)));
    return comparison;
}

std::shared_ptr<const SetAnalysis> analyseSet(const State& state, const Analysis& earlier,
                                              const Progress& progress) {
    SetAnalysis set{.basis = state.countBasis()};
    const bool sameCounts = earlier.concordance() != nullptr && earlier.set->basis == set.basis;
    if (sameCounts && state.namesLike(earlier.state))
        return earlier.set;
    try {
        if (sameCounts)
            set.concordance = earlier.set->concordance;
        else if (state.savedCounts && state.savedCounts->basis == set.basis)
            set.concordance = {state.savedCounts, &state.savedCounts->concordance};
        else
            set.concordance = std::make_shared<const Concordance>(
                countConcordance(set.basis.reference(), set.basis.set->trees(progress),
                                 set.basis.options, progress));
    } catch (const Error& error) {
        set.failure = error;
        return std::make_shared<const SetAnalysis>(std::move(set));
    }
    const auto named = std::make_shared<MatchedPair>(*set.concordance->reference);
    applyOwnNames(*named, state.groupNames);
    const TaxonTraits traits(named, state.traitTable, *state.renaming);
    applyLabels(*named, traits, state.traits.labelBy);
    const RootPlace root = named->trees.left.writtenRoot;
    set.explanation = explainPair(named, {root, root}, 0, state.groupNames, progress, &traits);
    set.contested = set.concordance->mostContested();
    return std::make_shared<const SetAnalysis>(std::move(set));
}

std::shared_ptr<const TraitGroups> traitGroupsOf(const Analysis& analysis) {
    const std::optional<Trait> trait = analysis.matching->trait(analysis.state.traits.groupBy);
    return trait ? std::make_shared<const TraitGroups>(
                       TraitGroups{*trait, monophylyOf(*analysis.pair(), *trait)})
                 : nullptr;
}

} // namespace

std::optional<Trait> Matching::trait(const std::string& id) const {
    const std::optional<TraitSource> source =
        id.empty() ? std::nullopt : traits->ofLeaves().find(id);
    return source ? std::optional(traits->resolve(*source)) : std::nullopt;
}

Analysis analyse(const State& state, const Analysis& earlier, const Progress& progress) {
    const State& before = earlier.state;
    Analysis analysis{state};
    if (!state.hasBothTrees())
        return withTreesAlone(analysis, earlier, progress);
    if (state.countsConcordance())
        analysis.set = analyseSet(state, earlier, progress);
    const bool same = earlier.matching && state.matchesLike(before) && state.namesLike(before);
    analysis.matching =
        same ? earlier.matching : std::make_shared<const Matching>(match(state, progress));
    const std::shared_ptr<const MatchedPair> pair = analysis.matching->pair;
    if (!pair)
        return withTreesAlone(analysis, earlier, progress);

    const bool sameComparison = same && state.compare == before.compare;
    analysis.comparison =
        sameComparison
            ? earlier.comparison
            : std::make_shared<const Comparison>(compare(*pair, state.compare, progress));
    if (same && state.order.ownRoot == before.order.ownRoot)
        analysis.explanation = earlier.explanation;
    else
        analysis.explanation =
            explainPair(pair, drawnRoots(*pair, *analysis.comparison, state.order.ownRoot),
                        state.weak.left.supportColumn, state.groupNames, progress,
                        analysis.matching->traits.get());
    analysis.traitGroups = same && state.traits.groupBy == before.traits.groupBy
                               ? earlier.traitGroups
                               : traitGroupsOf(analysis);
    addPicture(analysis, earlier, progress);
    return analysis;
}

bool Analysis::prefersBackbone() const {
    constexpr TaxonId mostReadableNames = 80;
    // Only the whole trees show which edges differ in degrees or lengths.
    return !state.view.everyTaxon.value_or(pair()->commonLeaves() <= mostReadableNames ||
                                           traitGroups || state.compare.match != Match::Topology);
}

Details findDetails(const Analysis& analysis, const Progress& progress) {
    const MatchedPair& pair = *analysis.pair();
    const auto obstacle = [&](Operation operation, bool weighted) {
        progress.throwIfCancelled();
        PlanOptions options = analysis.state.plan;
        options.operation = operation;
        options.weighted = weighted;
        return planObstacle(pair, options);
    };
    return {compareObstacle(pair, {Match::Lengths}), obstacle(Operation::Stt, true),
            obstacle(Operation::Nni, false), obstacle(Operation::Nni, true)};
}

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans, const Progress& progress) {
    const MatchedPair& pair = *analysis.pair();
    std::shared_ptr<const Plan> known = plans.same;
    std::vector<Message> warnings;
    if (plans.saved) {
        if (std::optional<Plan> checked =
                checkedSavedPlan(pair, analysis.state.plan, *plans.saved, progress))
            known = std::make_shared<const Plan>(std::move(*checked));
        else
            warnings.push_back(
                Message::tr("the saved plan does not fit the trees, so a new one was made"));
    }
    if (!known) {
        Plan plan = makePlan(pair, analysis.state.plan, progress);
        if (plans.toBeat && std::pair(plans.toBeat->cost, plans.toBeat->size()) <
                                std::pair(plan.cost, plan.size())) {
            const double bound = std::max(plan.lowerBound, plans.toBeat->lowerBound);
            plan = *plans.toBeat;
            plan.lowerBound = std::min(bound, plan.cost);
        }
        plan.warnings.insert(plan.warnings.end(), warnings.begin(), warnings.end());
        known = std::make_shared<const Plan>(std::move(plan));
    }
    const auto story = std::make_shared<const Story>(
        tellStoryWithTraits(pair, *known, analysis.state.weak.left.supportColumn,
                            &analysis.explanation.names->byTraits(), translateEngine, progress));
    std::vector<std::optional<std::size_t>> ranks(story->moves.size());
    for (std::size_t at = 0; at < ranks.size(); ++at) {
        const Move& move = story->moves[at];
        if (const auto rank = analysis.explanation.disagreements->rankOf(move.someBrokenEdge))
            ranks[at] = rank;
        else if (!ranks[at] && at > 0 &&
                 story->moves[at - 1].landsOnNode) // It leaves that polytomy.
            ranks[at] = ranks[at - 1];
        if (move.continuedBy > 0)
            ranks[move.continuedBy] = ranks[at];
    }
    return {analysis.matching->pair, known, story,
            std::make_shared<const decltype(ranks)>(std::move(ranks))};
}

ExplainedPlan planForGroups(const Analysis& analysis, const Progress& progress) {
    const std::shared_ptr<const MatchedPair>& pair = analysis.grouped->pair;
    const auto plan = std::make_shared<const Plan>(makePlan(*pair, analysis.state.plan, progress));
    return {pair, plan,
            std::make_shared<const Story>(
                tellStory(*pair, *plan, analysis.state.weak.left.supportColumn, progress))};
}

std::vector<Error> missingTraits(const Analysis& analysis) {
    const TraitChoices& chosen = analysis.state.traits;
    std::vector<std::string> ids = chosen.strips;
    ids.insert(ids.end(), {chosen.colourBy, chosen.groupBy});
    if (chosen.labelBy != automaticLabels && chosen.labelBy != ownNamesAsLabels)
        ids.push_back(chosen.labelBy);
    std::vector<Error> missing;
    for (const std::string& id : ids) {
        try {
            if (!id.empty() && analysis.pair())
                analysis.matching->traits->ofLeaves().require(id);
        } catch (const Error& error) {
            missing.push_back(error);
        }
    }
    return missing;
}

QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained) {
    QStringList lines;
    const auto add = [&lines](const std::vector<Message>& messages, const QString& source = {}) {
        for (const Message& message : messages)
            lines << (source.isEmpty() ? asSentence(translated(message))
                                       : QObject::tr("%1: %2").arg(source, translated(message)));
    };
    for (const Error& missing : missingTraits(analysis))
        add({missing.cause()});
    if (analysis.set)
        add(analysis.concordance() != nullptr
                ? analysis.concordance()->report.warnings
                : std::vector{Message::tr("concordance was not counted: %1")
                                  .arg(analysis.set->failure->cause())},
            analysis.state.trees.right.fileName);
    for (const Side side : bothSides) {
        if (side == Side::Right && analysis.state.showsOverview())
            break;
        add(analysis.state.trees[side].warnings, analysis.state.trees[side].title);
        if (analysis.matching)
            add(analysis.matching->warnings[side], analysis.state.trees[side].title);
    }
    if (analysis.pair()) {
        add(analysis.pair()->warnings);
        add(analysis.comparison->warnings);
    }
    if (explained.plan)
        add(explained.plan->warnings);
    lines.removeDuplicates();
    return lines;
}

} // namespace regraft::app
