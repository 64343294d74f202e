#pragma once

#include "engine/base/progress.h"

namespace regraft::nni {

/// The work that a search may do, counted in visits of an edge, so that results repeat.
class Budget {
public:
    Budget(double work, const Progress& progress) : left_(work), progress_(&progress) {}

    double left() const { return left_; }
    void spend(double work) { left_ -= work; }
    /// Throws Cancelled.
    bool allows(double work) const {
        progress_->throwIfCancelled();
        return work <= left_ && !progress_->shouldFinishEarly();
    }

private:
    double left_;
    const Progress* progress_;
};

} // namespace regraft::nni
