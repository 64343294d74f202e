#include "app/jobs/analysis.h"

#include "app/figure/words.h"
#include "engine/base/parallel.h"
#include "engine/transform/replay.h"

#include <QObject>

namespace regraft::app {
namespace {

Matching match(const State& state, const Progress& progress) {
    Matching matching;
    Sides<std::size_t> supports;
    forBothSides(state.trees.left.tree.size(), [&](Side side) {
        matching.renamed[side] = withLeavesRenamed(state.trees[side].tree, *state.renaming);
        matching.collapsed[side] =
            withoutWeakEdges(matching.renamed[side], state.weak, state.match.rooted);
        matching.renamingMerges[side] =
            !state.renaming->empty() && numberNames({matching.renamed[side], {}}).count <
                                            numberNames({state.trees[side].tree, {}}).count;
        supports[side] = supportCount(matching.renamed[side]);
        for (NodeId node = 1; node < matching.renamed[side].size() && !matching.hasLengths[side];
             ++node)
            matching.hasLengths[side] = matching.renamed[side].hasLength(node);
    });
    matching.supportCount = std::max(supports.left, supports.right);
    try {
        matching.pair = std::make_shared<const MatchedPair>(
            matchTrees(matching.collapsed, state.match, progress));
        matching.unmatched = matching.pair->unmatched;
    } catch (const Error&) {
        matching.failure = Failure::fromCurrentException();
        matching.unmatched = unmatchedNames(matching.renamed);
        matching.copiesDiffer =
            !state.match.oneCopy && !unevenlyRepeatedNames(matching.renamed).empty();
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
    const std::shared_ptr<const MatchedPair>& pair = analysis.matching->pair;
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
    if (same && titles == earlier.subject->titles) {
        analysis.subject = earlier.subject;
        return analysis;
    }
    const auto tanglegram = std::make_shared<const Tanglegram>(
        layOut(pair, *analysis.comparison, analysis.arrangement, state.drawing,
               analysis.matching->collapsed, progress));
    analysis.subject = std::make_shared<const Subject>(Subject::of(tanglegram, titles));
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

ToldPlan planFor(const Analysis& analysis, const KnownPlans& plans, const Progress& progress) {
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

QStringList warningsOf(const Analysis& analysis, const ToldPlan& told) {
    QStringList lines;
    const auto add = [&lines](const std::vector<Message>& messages, const QString& source = {}) {
        for (const Message& message : messages)
            lines << (source.isEmpty() ? asSentence(translated(message))
                                       : QObject::tr("%1: %2").arg(source, translated(message)));
    };
    for (const Side side : bothSides) {
        add(analysis.state.trees[side].warnings, analysis.state.trees[side].title);
        if (analysis.matching && analysis.matching->renamingMerges[side])
            add({Message::tr("the renaming gives one name to different leaves")},
                analysis.state.trees[side].title);
    }
    if (analysis.pair()) {
        add(analysis.pair()->warnings);
        add(analysis.comparison->warnings);
    }
    if (told.plan)
        add(told.plan->warnings);
    lines.removeDuplicates();
    return lines;
}

} // namespace regraft::app
