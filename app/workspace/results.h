#pragma once

#include "app/document/analysis.h"
#include "app/document/document.h"
#include "app/workspace/planner.h"
#include "engine/traits/guesses/name_suggestions.h"

namespace regraft::app {

/// Keeps what the engine makes of a Document up to date. The picture comes first, then the
/// plan and what the menus and panels need. Until a newer result is ready the older one stays.
class Results : public QObject {
    Q_OBJECT
public:
    explicit Results(const Document& document);

    const Analysis& analysis() const { return analysis_; }
    /// Whether there are trees with matched taxa, to select in, search and export.
    bool hasPicture() const { return analysis_.offers.selection; }
    bool hasComparison() const { return analysis_.offers.comparison; }
    /// Empty until they are known.
    const Obstacles& obstacles() const { return obstacles_; }
    const std::vector<NameSuggestion>& suggestions() const { return suggestions_; }
    /// Always for the taxa of analysis(), or empty.
    const ExplainedPlan& plan() const { return whole_.plan(); }
    /// That of the picture: the same, or one among its groups.
    const ExplainedPlan& shownPlan() const { return shownPlanner().plan(); }
    /// Why there is no shown plan.
    const std::optional<Failure>& planFailure() const { return shownPlanner().failure(); }
    QStringList warnings() const { return warningsOf(analysis_, plan()); }

    /// Whether the analysis is that of the document as it is now.
    bool isCurrent() const { return current_; }
    bool isAnalysing() const { return analysing_.isBusy(); }
    bool isPlanning() const { return whole_.jobs().isBusy() || amongGroups_.jobs().isBusy(); }
    bool isBusy() const {
        return isAnalysing() || isPlanning() || checking_.isBusy() || suggesting_.isBusy();
    }
    /// Whether something is missing that `resume` would make.
    bool wasCancelled() const;
    double fraction() const;

    void cancel();
    /// Ends the search, and keeps the best plan so far.
    void stopSearching();
    void resume();
    /// A saved plan, for the document as it is now.
    void offerPlan(std::shared_ptr<const Plan> plan) { savedPlan_ = std::move(plan); }

signals:
    void analysisChanged();
    void obstaclesChanged();
    void suggestionsChanged();
    void planChanged();
    void busyChanged();
    void failed(const regraft::app::Failure& failure);

private:
    void adopt(Analysis analysis);
    const Planner& shownPlanner() const { return analysis_.grouped ? amongGroups_ : whole_; }
    void startObstacles();
    void startSuggestions();

    const Document& document_;
    Analysis analysis_;
    bool current_ = true;
    Obstacles obstacles_;
    std::vector<NameSuggestion> suggestions_;
    std::shared_ptr<const Plan> savedPlan_;
    JobQueue analysing_;
    JobQueue checking_;
    JobQueue suggesting_;
    Planner whole_;
    Planner amongGroups_;
};

} // namespace regraft::app
