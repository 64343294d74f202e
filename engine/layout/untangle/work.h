#pragma once

#include "engine/base/progress.h"

#include <cstdint>

namespace regraft::untangling {

/// Counts steps of a few nanoseconds each against a limit, and notices cancelling.
class Work {
public:
    Work(std::uint64_t limit, const Progress& progress) : limit_(limit), progress_(progress) {}

    void spend(std::uint64_t steps) {
        spent_ += steps;
        progress_.throwIfCancelled();
    }
    std::uint64_t left() const { return spent_ < limit_ ? limit_ - spent_ : 0; }
    std::uint64_t spent() const { return spent_; }

private:
    std::uint64_t limit_;
    std::uint64_t spent_ = 0;
    const Progress& progress_;
};

} // namespace regraft::untangling
