#pragma once

#include "engine/base/progress.h"

#include <algorithm>
#include <functional>

namespace regraft {

/// The work that a search may do. It is counted and not timed, so that results repeat. One unit
/// is about the work of looking at one move or one edge.
class Budget {
public:
    /// `onSpending` hears now and then how much more has been spent.
    Budget(double allowed, const Progress& progress, std::function<void(double)> onSpending = {})
        : allowed_(allowed), progress_(progress), onSpending_(std::move(onSpending)) {}

    /// Throws Cancelled.
    void spend(std::size_t work) {
        spent_ += static_cast<double>(work);
        if (spent_ - told_ > 50e3)
            tell();
    }
    /// The part of the allowance that `onSpending` has not heard of.
    double untold() const { return allowed_ - std::min(told_, allowed_); }
    double spent() const { return spent_; }
    double allowed() const { return allowed_; }
    /// Whether `work` more would stay within the allowance.
    bool allows(std::uint64_t work) const { return spent_ + static_cast<double>(work) <= allowed_; }
    bool exhausted() const { return spent_ >= allowed_ || progress_.shouldFinishEarly(); }

private:
    void tell() {
        progress_.throwIfCancelled();
        const double before = untold();
        told_ = spent_;
        if (onSpending_)
            onSpending_(before - untold());
    }

    double allowed_;
    double spent_ = 0;
    double told_ = 0;
    const Progress& progress_;
    std::function<void(double)> onSpending_;
};

} // namespace regraft
