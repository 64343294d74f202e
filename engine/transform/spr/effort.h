#pragma once

#include "engine/transform/budget.h"

namespace regraft::spr {

/// In a larger part a conflict is only looked for nearby, so no search over remedies is complete.
inline constexpr std::size_t mostLeavesToSearch = 4000;
/// Summed over the open branches of one search, which bounds their memory.
inline constexpr std::size_t mostLeavesInBranches = 3'000'000;
/// Of the tables of one Relaxation.
inline constexpr double mostCells = 8e6;

/// The work of a search at effort 1: for each leaf of a part, and for all parts together.
inline constexpr double workPerLeaf = 100e3;
inline constexpr double workInAll = 250e6;
/// Up to this much, an unrooted pair is tried with further roots.
inline constexpr double workForRootings = 20e6;

/// The next stretch of a Budget.
class Allowance {
public:
    explicit Allowance(Budget& budget) : budget_(&budget), until_(budget.allowed()) {}

    Budget& budget() const { return *budget_; }
    double left() const { return std::max(until_ - budget_->spent(), 0.0); }
    bool exhausted() const { return left() == 0 || budget_->exhausted(); }
    /// This fraction of what is left.
    Allowance share(double fraction) const {
        Allowance part = *this;
        part.until_ = budget_->spent() + fraction * left();
        return part;
    }

private:
    Budget* budget_;
    double until_;
};

/// How hard one stage of the planner works, and its stretch of the Progress.
struct Stage {
    double effort; ///< 0 for no search.
    const Progress& progress;
    double from = 0;
    double to = 1;

    void report(double done) const { progress.report(from + done * (to - from)); }
    Stage stretch(double start, double end) const {
        return {effort, progress, from + start * (to - from), from + end * (to - from)};
    }
};

} // namespace regraft::spr
