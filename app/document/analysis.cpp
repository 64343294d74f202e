#include "app/document/analysis.h"

#include "app/figure/words.h"
#include "engine/transform/replay.h"

#include <QObject>

namespace regraft::app {
namespace {

Matching match(const State& state, const Progress& progress) {
    Matching matching{preparePair({state.trees.left.tree, state.trees.right.tree},
                                  state.preparation(), true, progress)};
    for (const Side side : bothSides) {
        const Tree& tree = matching.renamed[side];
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
    bool same = earlier.matching && state.matchesLike(before);
    analysis.matching =
        same ? earlier.matching : std::make_shared<const Matching>(match(state, progress));
    const std::shared_ptr<const MatchedPair> pair = analysis.matching->pair;
    if (!pair)
        return analysis;

    const bool sameComparison = same && state.compare == before.compare;
    analysis.comparison =
        sameComparison
            ? earlier.comparison
            : std::make_shared<const Comparison>(compare(*pair, state.compare, progress));
    same = same && state.order == before.order;
    analysis.arrangement = same ? earlier.arrangement
                                : std::make_shared<const Arrangement>(
                                      arrange(*pair, *analysis.comparison, state.order, progress));
    same = same && sameComparison && state.drawing == before.drawing;
    const Sides<QString> titles{state.trees.left.title, state.trees.right.title};
    if (same && titles == earlier.figureData->titles) {
        analysis.figureData = earlier.figureData;
        return analysis;
    }
    const auto tanglegram = std::make_shared<const Tanglegram>(
        layOut(pair, *analysis.comparison, analysis.arrangement, state.drawing,
               analysis.matching->collapsed, progress));
    analysis.figureData = std::make_shared<const FigureData>(FigureData::of(tanglegram, titles));
    return analysis;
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
            listDifferences(pair, *analysis.comparison, analysis.state.weak.supportColumn),
            compareObstacle(pair, {Match::Lengths}),
            obstacle(Operation::Stt, true),
            obstacle(Operation::Nni, false),
            obstacle(Operation::Nni, true)};
}

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans, const Progress& progress) {
    std::shared_ptr<const Plan> known = plans.saved;
    const MatchedPair& pair = *analysis.pair();
    std::vector<Message> warnings;
    try {
        if (known)
            verifyPlan(pair, *known, progress);
    } catch (const Error&) {
        known.reset();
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
    return {analysis.matching->pair, known,
            std::make_shared<const Story>(
                tellStory(pair, *known, analysis.state.weak.supportColumn, progress))};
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
