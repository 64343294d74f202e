#pragma once

#include "app/document/analysis.h"
#include "app/document/document.h"
#include "app/jobs/job_queue.h"
#include "engine/compare/name_suggestions.h"

namespace regraft::app {

/// Keeps what the engine makes of a Document up to date. The picture comes first, then the
/// details and the plan. Until a newer result is ready the older one stays.
class Results : public QObject {
    Q_OBJECT
public:
    explicit Results(const Document& document);

    const Analysis& analysis() const { return analysis_; }
    /// Null until they are known.
    const std::shared_ptr<const Details>& details() const { return details_; }
    const std::vector<NameSuggestion>& suggestions() const { return suggestions_; }
    /// Always for the pair of analysis(), or empty.
    const ExplainedPlan& plan() const { return plan_; }
    /// That of the picture: the same, or one among its groups.
    const ExplainedPlan& shownPlan() const { return analysis_.grouped ? groupPlan_ : plan_; }
    /// Why there is no shown plan.
    const std::optional<Failure>& planFailure() const {
        return analysis_.grouped ? groupPlanFailure_ : planFailure_;
    }
    QStringList warnings() const { return warningsOf(analysis_, plan_); }

    /// Whether the analysis is that of the document as it is now.
    bool isCurrent() const { return current_; }
    bool isAnalysing() const { return analysing_.isBusy(); }
    bool isPlanning() const { return planning_.isBusy() || planningGroups_.isBusy(); }
    bool isBusy() const {
        return isAnalysing() || isPlanning() || detailing_.isBusy() || suggesting_.isBusy();
    }
    /// Whether something is missing that `resume` would make.
    bool wasCancelled() const;
    double fraction() const;

    void cancel();
    /// Ends the search, and keeps the best plan so far.
    void stopSearching();
    void resume();
    /// A saved plan, for the document as it is now.
    void offerPlan(std::shared_ptr<const Plan> plan) { known_.saved = std::move(plan); }

signals:
    void analysisChanged();
    void detailsChanged();
    void suggestionsChanged();
    void planChanged();
    void busyChanged();
    void failed(const regraft::app::Failure& failure);

private:
    void adopt(Analysis analysis);
    /// Whether it is missing, and nothing is being done about that.
    bool needsPlan() const;
    bool needsGroupPlan() const;
    void startDetails();
    void startSuggestions();
    void startPlan();
    void startGroupPlan();

    const Document& document_;
    Analysis analysis_;
    bool current_ = true;
    std::shared_ptr<const Details> details_;
    std::vector<NameSuggestion> suggestions_;
    ExplainedPlan plan_;
    std::optional<Failure> planFailure_;
    ExplainedPlan groupPlan_;
    std::optional<Failure> groupPlanFailure_;
    KnownPlans known_;
    JobQueue analysing_;
    JobQueue detailing_;
    JobQueue suggesting_;
    JobQueue planning_;
    JobQueue planningGroups_;
};

} // namespace regraft::app
