#include "app/workspace/results.h"

namespace regraft::app {

Results::Results(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, [this] {
        current_ = false;
        known_.saved.reset();
        // A search for trees that are about to be replaced would only slow their analysis.
        if (!document_.state().matchesLike(analysis_.state))
            planning_.cancel();
        resume();
    });
    for (const JobQueue* jobs :
         {&analysing_, &detailing_, &suggesting_, &planning_, &planningGroups_})
        connect(jobs, &JobQueue::busyChanged, this, &Results::busyChanged);
    for (const JobQueue* jobs : {&analysing_, &detailing_, &suggesting_})
        connect(jobs, &JobQueue::failed, this, &Results::failed);
    connect(&planningGroups_, &JobQueue::failed, this, [this](const Failure& failure) {
        groupPlanFailure_ = failure;
        emit planChanged();
    });
    connect(&planning_, &JobQueue::failed, this, [this](const Failure& failure) {
        planFailure_ = failure;
        emit planChanged();
    });
}

bool Results::wasCancelled() const {
    return !isAnalysing() && (!current_ || needsPlan() || needsGroupPlan());
}

bool Results::needsPlan() const {
    return analysis_.pair() && !plan_.plan && !planFailure_ && !planning_.isBusy();
}

bool Results::needsGroupPlan() const {
    return analysis_.grouped && !groupPlan_.plan && !groupPlanFailure_ && !planningGroups_.isBusy();
}

double Results::fraction() const {
    return (isAnalysing()        ? analysing_
            : planning_.isBusy() ? planning_
                                 : planningGroups_)
        .fraction();
}

void Results::stopSearching() {
    planning_.finishEarly();
    planningGroups_.finishEarly();
}

void Results::cancel() {
    analysing_.cancel();
    planning_.cancel();
    planningGroups_.cancel();
}

void Results::resume() {
    const State& state = document_.state();
    if (!state.hasBothTrees()) {
        analysing_.cancel();
        adopt({state});
        if (state.trees.left.tree.empty() && state.trees.right.tree.empty())
            return;
    }
    analysing_.start([state, earlier = analysis_](
                         const Progress& progress) { return analyse(state, earlier, progress); },
                     [this](Analysis analysis) { adopt(std::move(analysis)); });
}

void Results::adopt(Analysis analysis) {
    const Analysis earlier = std::exchange(analysis_, std::move(analysis));
    current_ = true;
    const bool newMatching = analysis_.matching != earlier.matching;
    const bool newPlan = newMatching || analysis_.state.plan != earlier.state.plan || known_.saved;
    if (newPlan) {
        planning_.cancel();
        PlanOptions harder = earlier.state.plan;
        harder.effort = std::max(harder.effort, analysis_.state.plan.effort);
        if (newMatching || harder != analysis_.state.plan)
            known_.toBeat.reset();
        else if (plan_.plan)
            known_.toBeat = plan_.plan;
        known_.same =
            analysis_.state.plansLike(earlier.state) && !known_.saved ? plan_.plan : nullptr;
        plan_ = {};
        planFailure_.reset();
    }
    const bool newGroups = analysis_.grouped != earlier.grouped;
    if (newGroups || newPlan || needsGroupPlan())
        startGroupPlan();
    if (analysis_.comparison != earlier.comparison)
        startDetails();
    if (newMatching)
        startSuggestions();
    if (needsPlan())
        startPlan();
    emit analysisChanged();
    if (newPlan || newGroups)
        emit planChanged();
}

void Results::startDetails() {
    detailing_.cancel();
    details_.reset();
    emit detailsChanged();
    if (analysis_.pair())
        detailing_.start(
            [analysis = analysis_](const Progress& progress) {
                return std::make_shared<const Details>(findDetails(analysis, progress));
            },
            [this](std::shared_ptr<const Details> details) {
                details_ = std::move(details);
                emit detailsChanged();
            });
}

void Results::startSuggestions() {
    suggesting_.cancel();
    suggestions_.clear();
    emit suggestionsChanged();
    if (analysis_.matching)
        suggesting_.start(
            [matching = analysis_.matching](const Progress& progress) {
                return suggestMatches(matching->unmatched, progress);
            },
            [this](std::vector<NameSuggestion> suggestions) {
                suggestions_ = std::move(suggestions);
                emit suggestionsChanged();
            });
}

void Results::startGroupPlan() {
    planningGroups_.cancel();
    groupPlan_ = {};
    groupPlanFailure_.reset();
    if (analysis_.grouped)
        planningGroups_.start(
            [analysis = analysis_](const Progress& progress) {
                return planForGroups(analysis, progress);
            },
            [this](ExplainedPlan plan) {
                groupPlan_ = std::move(plan);
                emit planChanged();
            });
}

void Results::startPlan() {
    planning_.start([analysis = analysis_, known = known_](
                        const Progress& progress) { return planFor(analysis, known, progress); },
                    [this](ExplainedPlan plan) {
                        plan_ = std::move(plan);
                        emit planChanged();
                    });
    known_.saved.reset();
}

} // namespace regraft::app
