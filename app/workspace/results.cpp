#include "app/workspace/results.h"

namespace regraft::app {

Results::Results(const Document& document) : document_(document) {
    connect(&document, &Document::changed, this, [this] {
        current_ = false;
        savedPlan_.reset();
        // A search for trees that are about to be replaced would only slow their analysis.
        if (!document_.state().hasSameTaxaAs(analysis_.state))
            whole_.jobs().cancel();
        resume();
    });
    for (const JobQueue* jobs : {&analysing_, &checking_, &suggesting_}) {
        connect(jobs, &JobQueue::busyChanged, this, &Results::busyChanged);
        connect(jobs, &JobQueue::failed, this, &Results::failed);
    }
    for (const Planner* planner : {&whole_, &amongGroups_}) {
        connect(&planner->jobs(), &JobQueue::busyChanged, this, &Results::busyChanged);
        connect(planner, &Planner::finished, this, &Results::planChanged);
    }
}

bool Results::wasCancelled() const {
    return !isAnalysing() && (!current_ || whole_.isUnfinished() || amongGroups_.isUnfinished());
}

double Results::fraction() const {
    return (isAnalysing()            ? analysing_
            : whole_.jobs().isBusy() ? whole_.jobs()
                                     : amongGroups_.jobs())
        .fraction();
}

void Results::stopSearching() {
    whole_.jobs().finishEarly();
    amongGroups_.jobs().finishEarly();
}

void Results::cancel() {
    analysing_.cancel();
    whole_.jobs().cancel();
    amongGroups_.jobs().cancel();
}

void Results::resume() {
    const State& state = document_.state();
    const Stages earlier = analysis_.stages;
    if (!state.hasBothTrees()) {
        analysing_.cancel();
        adopt({{}, state});
        if (state.trees.left.tree.empty() && state.trees.right.tree.empty())
            return;
    }
    analysing_.start(
        [state, earlier](const Progress& progress) { return analyse(state, earlier, progress); },
        [this](Analysis analysis) { adopt(std::move(analysis)); });
}

void Results::adopt(Analysis analysis) {
    const Analysis earlier = std::exchange(analysis_, std::move(analysis));
    current_ = true;
    const bool sameTaxa = analysis_.matching && earlier.matching &&
                          analysis_.matching->inputs == earlier.matching->inputs;
    const bool droppedGroupPlan =
        amongGroups_.follow(analysis_.groupPlan, analysis_.grouped == earlier.grouped);
    const bool droppedPlan =
        whole_.follow(analysis_.wholePlan, sameTaxa, std::exchange(savedPlan_, nullptr));
    if (analysis_.comparison != earlier.comparison)
        startObstacles();
    if (analysis_.matching != earlier.matching)
        startSuggestions();
    emit analysisChanged();
    if (droppedPlan || droppedGroupPlan)
        emit planChanged();
}

void Results::startObstacles() {
    checking_.cancel();
    obstacles_ = {};
    emit obstaclesChanged();
    if (analysis_.comparison)
        checking_.start(
            [pair = analysis_.matching->pair, options = analysis_.state.plan](
                const Progress& progress) { return findObstacles(*pair, options, progress); },
            [this](Obstacles obstacles) {
                obstacles_ = std::move(obstacles);
                emit obstaclesChanged();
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

} // namespace regraft::app
