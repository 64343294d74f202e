#pragma once

#include "app/jobs/job_queue.h"
#include "engine/study/planning.h"

namespace regraft::app {

/// Keeps one plan up to date, in the background.
class Planner : public QObject {
    Q_OBJECT
public:
    Planner();

    /// Empty until it is made, and if there is nothing to plan.
    const ExplainedPlan& plan() const { return plan_; }
    const std::optional<Failure>& failure() const { return failure_; }
    /// Whether there is work left that is not being done, since it was cancelled.
    bool isUnfinished() const { return isWanted_ && !jobs_.isBusy(); }
    JobQueue& jobs() { return jobs_; }
    const JobQueue& jobs() const { return jobs_; }

    /// Starts on the task unless it is done or under way, and returns whether the plan was dropped.
    /// With `sameTaxa`, its pair is numbered like the last one, so the plan may need only new
    /// words. `saved` is tried in place of planning, unless it is null.
    bool follow(const PlanTask& task, bool sameTaxa, std::shared_ptr<const Plan> saved = nullptr);

signals:
    void finished();

private:
    void replaceTask(const PlanTask& task, bool sameTaxa, std::shared_ptr<const Plan> saved);

    PlanTask task_;
    KnownPlans known_;
    bool isWanted_ = false;
    ExplainedPlan plan_;
    std::optional<Failure> failure_;
    JobQueue jobs_;
};

} // namespace regraft::app
