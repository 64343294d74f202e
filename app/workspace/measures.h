#pragma once

#include "app/workspace/results.h"
#include "engine/explain/measure_rows.h"

#include <map>

namespace regraft::app {

/// The further measures of the current pair, computed in the background while someone wants them.
class Measures : public QObject {
    Q_OBJECT
public:
    explicit Measures(const Results& results);

    void setWanted(bool wanted);
    /// Null until it is known.
    const MeasureRow* row(Measure measure) const;
    bool isBusy() const { return jobs_.isBusy(); }

signals:
    void changed();

private:
    void follow();

    const Results& results_;
    bool wanted_ = false;
    std::shared_ptr<const MatchedPair> pair_;
    std::map<Measure, MeasureRow> rows_;
    JobQueue jobs_{JobQueue::InOrder};
};

} // namespace regraft::app
