#include "engine/study/planning.h"

#include "engine/explain/story_with_names.h"
#include "engine/study/saved_plan.h"

namespace regraft {
namespace {

std::shared_ptr<const Plan> bestPlan(const PlanTask& task, const KnownPlans& known,
                                     const Progress& progress) {
    if (known.saved) {
        if (std::optional<Plan> checked =
                checkedSavedPlan(*task.pair, task.options, *known.saved, progress))
            return std::make_shared<const Plan>(std::move(*checked));
    } else if (known.same) {
        return known.same;
    }
    Plan plan = makePlan(*task.pair, task.options, progress);
    if (known.toBeat &&
        std::pair(known.toBeat->cost, known.toBeat->size()) < std::pair(plan.cost, plan.size())) {
        const double bound = std::max(plan.lowerBound, known.toBeat->lowerBound);
        plan = *known.toBeat;
        plan.lowerBound = std::min(bound, plan.cost);
    }
    if (known.saved)
        plan.warnings.push_back(
            Message::tr("the saved plan does not fit the trees, so a new one was made"));
    return std::make_shared<const Plan>(std::move(plan));
}

std::vector<std::optional<std::size_t>> disagreementsOfMoves(const Story& story,
                                                             const Disagreements& disagreements) {
    std::vector<std::optional<std::size_t>> ranks(story.moves.size());
    for (std::size_t at = 0; at < ranks.size(); ++at) {
        const Move& move = story.moves[at];
        const bool followsStopInPolytomy = at > 0 && story.moves[at - 1].landsOnNode;
        if (const auto rank = disagreements.rankOf(move.someBrokenEdge))
            ranks[at] = rank;
        else if (!ranks[at] && followsStopInPolytomy)
            ranks[at] = ranks[at - 1];
        if (move.continuedBy > 0)
            ranks[move.continuedBy] = ranks[at];
    }
    return ranks;
}

} // namespace

ExplainedPlan PlanTask::run(const KnownPlans& known, const Progress& progress) const {
    const std::shared_ptr<const Plan> plan = bestPlan(*this, known, progress);
    if (grouped)
        return {pair, plan,
                std::make_shared<const Story>(tellStoryOfGroups(
                    explanation->names, *pair, grouped->groups, *plan, supportColumn, progress))};
    const auto story = std::make_shared<const Story>(
        tellStoryWithNames(explanation->names, *plan, supportColumn, progress));
    return {pair, plan, story,
            std::make_shared<const std::vector<std::optional<std::size_t>>>(
                disagreementsOfMoves(*story, *explanation->disagreements))};
}

Obstacles findObstacles(const MatchedPair& pair, const PlanOptions& options,
                        const Progress& progress) {
    const auto obstacle = [&](Operation operation, bool weighted) {
        progress.throwIfCancelled();
        PlanOptions other = options;
        other.operation = operation;
        other.weighted = weighted;
        return planObstacle(pair, other);
    };
    return {compareObstacle(pair, {Match::Lengths}), obstacle(Operation::Stt, true),
            obstacle(Operation::Nni, false), obstacle(Operation::Nni, true)};
}

} // namespace regraft
