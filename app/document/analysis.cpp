#include "app/document/analysis.h"

#include "app/document/picture.h"
#include "app/document/saved_plan.h"
#include "app/figure/words.h"
#include "engine/explain/own_names.h"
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
    Matching matching{preparePair({state.trees.left.tree, state.trees.right.tree},
                                  state.preparation(), true, progress)};
    if (matching.pair)
        applyOwnNames(*matching.pair, state.groupNames);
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

} // namespace

Analysis analyse(const State& state, const Analysis& earlier, const Progress& progress) {
    const State& before = earlier.state;
    Analysis analysis{state};
    if (!state.hasBothTrees())
        return withTreesAlone(analysis, earlier, progress);
    bool same =
        earlier.matching && state.matchesLike(before) && state.groupNames == before.groupNames;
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
                        state.weak.left.supportColumn, state.groupNames, progress);
    addPicture(analysis, earlier, progress);
    return analysis;
}

bool Analysis::prefersBackbone() const {
    constexpr TaxonId mostReadableNames = 80;
    // Only the whole trees show which edges differ in degrees or lengths.
    return !state.view.everyTaxon.value_or(pair()->commonLeaves() <= mostReadableNames ||
                                           state.compare.match != Match::Topology);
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
    return {analysis.matching->pair,
            listDifferences(pair, *analysis.comparison, analysis.state.weak.left.supportColumn),
            compareObstacle(pair, {Match::Lengths}),
            obstacle(Operation::Stt, true),
            obstacle(Operation::Nni, false),
            obstacle(Operation::Nni, true)};
}

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans, const Progress& progress) {
    const MatchedPair& pair = *analysis.pair();
    std::shared_ptr<const Plan> known;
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
        tellStory(pair, *known, analysis.state.weak.left.supportColumn, progress));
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

QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained) {
    QStringList lines;
    const auto add = [&lines](const std::vector<Message>& messages, const QString& source = {}) {
        for (const Message& message : messages)
            lines << (source.isEmpty() ? asSentence(translated(message))
                                       : QObject::tr("%1: %2").arg(source, translated(message)));
    };
    for (const Side side : bothSides) {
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
