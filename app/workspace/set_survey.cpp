#include "app/workspace/set_survey.h"

#include "app/figure/set_plots.h"
#include "engine/sets/distance_matrix.h"

namespace regraft::app {

SetSurvey::SetSurvey(const State& state, Side side)
    // With nothing open on the other side, the trees are measured against the one on this side.
    : referenceSide_(state.trees[opposite(side)].tree.empty() ? side : opposite(side)),
      source_(state.trees[side].set) {
    collecting_.setInterval(150);
    connect(&collecting_, &QTimer::timeout, this, &SetSurvey::collect);
    connect(&measuring_, &JobQueue::failed, this, &SetSurvey::failed);
    connect(&mapping_, &JobQueue::failed, this, &SetSurvey::mapFailed);
    for (const JobQueue* jobs : {&measuring_, &mapping_})
        connect(jobs, &JobQueue::busyChanged, this, [this] {
            if (isBusy() != collecting_.isActive())
                isBusy() ? collecting_.start() : collecting_.stop();
            emit progressed();
        });
    measuring_.start(
        [source = source_](const Progress& progress) { return &source->trees(progress); },
        [this, side, trees = state.inputs().bothTrees()](const TreeSet* set) {
            set_ = set;
            measure(trees, side);
            emit opened();
        });
}

void SetSurvey::measure(const PairInputs& trees, Side side) {
    measuring_.start(
        [trees, side, reference = referenceSide_, source = source_,
         inbox = inbox_](const Progress& progress) {
            const auto deliver = [&](const TreeDistance& row) {
                const std::scoped_lock lock(inbox->mutex);
                inbox->rows.push_back(row);
            };
            distancesToEachTree(trees.trees[reference].tree, source->trees(progress), side,
                                trees.preparation(), deliver, progress);
            return true;
        },
        [this](bool) { collect(); });
}

void SetSurvey::collect() {
    std::unique_lock lock(inbox_->mutex);
    const bool hasNews = !inbox_->rows.empty();
    std::ranges::move(std::exchange(inbox_->rows, {}), std::back_inserter(distances_));
    lock.unlock();
    if (hasNews)
        emit distancesChanged();
    emit progressed();
}

bool SetSurvey::startMap(const SetOptions& options) {
    if (set_ == nullptr || std::exchange(mappedWith_, options) == options)
        return false;
    mapping_.start(
        [source = source_, options](const Progress& progress) {
            constexpr std::size_t mostTrees = 600; // The eigenvectors take cubic time.
            const TreeSet& set = source->trees(progress);
            return plotOfMap(mapOfTrees(set, options, mostTrees, progress), set.size());
        },
        [this](const ScatterPlot& map) { emit mapped(map); });
    return true;
}

std::string distanceTable(const SetSource& source, const SetOptions& options,
                          const Progress& progress) {
    const TreeSet& set = source.trees(progress);
    std::string table;
    DistanceMatrix(set, set.afterBurnIn(options.burnInPercent), options, progress)
        .writeTsv([&](std::string_view line) { table += line; }, progress);
    return table;
}

} // namespace regraft::app
