#include "app/workspace/planner.h"

namespace regraft::app {

Planner::Planner() {
    connect(&jobs_, &JobQueue::failed, this, [this](const Failure& failure) {
        isWanted_ = false;
        plan_ = {};
        failure_ = failure;
        emit finished();
    });
}

void Planner::replaceTask(const PlanTask& task, bool sameTaxa, std::shared_ptr<const Plan> saved) {
    PlanOptions harder = task_.options;
    harder.effort = std::max(harder.effort, task.options.effort);
    if (!sameTaxa || harder != task.options)
        known_.toBeat.reset();
    else if (plan_.plan)
        known_.toBeat = plan_.plan;
    known_.same = sameTaxa && task.options == task_.options && !saved ? plan_.plan : nullptr;
    known_.saved = std::move(saved);
    if (!known_.same)
        plan_ = {};
    failure_.reset();
    task_ = task;
    isWanted_ = task.pair != nullptr;
    jobs_.cancel();
}

bool Planner::follow(const PlanTask& task, bool sameTaxa, std::shared_ptr<const Plan> saved) {
    const bool isNew = task != task_ || saved;
    if (isNew)
        replaceTask(task, sameTaxa, std::move(saved));
    if (isUnfinished())
        jobs_.start(
            [task, known = known_](const Progress& progress) {
                ExplainedPlan plan = task.run(known, progress);
                // The first sentences build the tables for naming, which must not hold up the
                // window.
                constexpr std::size_t firstMoves = 32;
                for (std::size_t move = 0;
                     plan.story && move < std::min(firstMoves, plan.story->moves.size()); ++move)
                    describe(*plan.pair, *plan.story, move);
                return plan;
            },
            [this](ExplainedPlan plan) {
                isWanted_ = false;
                known_ = {};
                plan_ = std::move(plan);
                emit finished();
            });
    return isNew && !plan_.plan;
}

} // namespace regraft::app
