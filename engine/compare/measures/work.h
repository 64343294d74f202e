#pragma once

#include "engine/base/progress.h"
#include "engine/compare/measures.h"

#include <algorithm>

namespace regraft {

/// The result for a pair that needs more than `limit` steps.
template <typename Value>
Measured<Value> pastLimit(Measure measure, double needed, double limit) {
    return {std::nullopt,
            Message::tr("%1: not computed, because the trees differ over too large a part; it "
                        "would take up to %2 million steps, and the limit is %3 million")
                .arg(measureName(measure))
                .arg(static_cast<std::uint64_t>(std::ceil(needed / 1e6)))
                .arg(static_cast<std::uint64_t>(limit / 1e6))};
}

/// Reports steps as a share of those that were foreseen.
class WorkMeter {
public:
    WorkMeter(const Progress& progress, double foreseen)
        : progress_(progress), foreseen_(std::max(foreseen, 1.0)) {}

    /// Throws Cancelled.
    void add(double steps) {
        done_ += steps;
        progress_.report(std::min(done_ / foreseen_, 1.0));
    }

private:
    const Progress& progress_;
    double foreseen_;
    double done_ = 0;
};

} // namespace regraft
