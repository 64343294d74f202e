#pragma once

#include "engine/base/progress.h"

namespace regraft::nni {

/// The work that a search may do, counted in visits of an edge, so that results repeat.
class Budget {
public:
    Budget(double work, const Progress& progress) : left_(work), progress_(&progress) {}

    void spend(double work) { left_ -= work; }
    /// True also if the search is asked to finish. Throws Cancelled.
    bool isSpent() const {
        progress_->throwIfCancelled();
        return left_ < 0 || progress_->shouldFinishEarly();
    }

private:
    double left_;
    const Progress* progress_;
};

} // namespace regraft::nni
