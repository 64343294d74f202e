#pragma once

#include "app/document/state.h"
#include "app/figure/scatter_plot.h"
#include "app/jobs/job_queue.h"
#include "engine/sets/tree_distances.h"

#include <QTimer>

namespace regraft::app {

/// The trees of the set on one side: how far each is from one other tree, and their map. Both are
/// worked out in the background.
class SetSurvey : public QObject {
    Q_OBJECT
public:
    SetSurvey(const State& state, Side side);

    /// The side of the tree that the others are measured against.
    Side referenceSide() const { return referenceSide_; }
    const std::shared_ptr<const SetSource>& source() const { return source_; }
    /// Null until `opened`.
    const TreeSet* set() const { return set_; }
    /// Those known so far, in the order of the set.
    const std::vector<TreeDistance>& distances() const { return distances_; }

    /// Returns false if the set is not open yet, or if these options have been mapped already.
    bool startMap(const SetOptions& options);
    bool isMeasuring() const { return measuring_.isBusy(); }
    bool isBusy() const { return measuring_.isBusy() || mapping_.isBusy(); }
    double fraction() const { return (mapping_.isBusy() ? mapping_ : measuring_).fraction(); }

signals:
    void opened();
    void distancesChanged();
    void progressed();
    void failed(const regraft::app::Failure& failure);
    void mapped(const regraft::app::ScatterPlot& map);
    void mapFailed(const regraft::app::Failure& failure);

private:
    /// Distances on their way from the background.
    struct Inbox {
        std::mutex mutex;
        std::vector<TreeDistance> rows;
    };

    void measure(const PairInputs& trees, Side side);
    void collect();

    Side referenceSide_;
    std::shared_ptr<const SetSource> source_;
    const TreeSet* set_ = nullptr;
    std::vector<TreeDistance> distances_;
    std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
    std::optional<SetOptions> mappedWith_;
    QTimer collecting_;
    JobQueue measuring_;
    JobQueue mapping_;
};

/// The distances between all trees after the burn-in, as TSV. Throws Error.
std::string distanceTable(const SetSource& source, const SetOptions& options,
                          const Progress& progress);

} // namespace regraft::app
