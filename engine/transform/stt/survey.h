#pragma once

#include "engine/transform/stt/guide.h"

#include <algorithm>

namespace regraft::stt {

/// A tree's splits as sums, which a hop changes in constant time.
struct Tally {
    std::uint64_t key = 0;
    int burden = 0;
    int wrong = 0;
    int missing = 0;

    bool isGoal() const { return wrong + missing == 0; }
    Tally with(const Guide::Verdict& split) const {
        return {key + split.key, burden + split.burden, wrong + (split.isRight() ? 0 : 1),
                missing - (split.isRight() ? 1 : 0)};
    }
    Tally without(const Guide::Verdict& split) const {
        return {key - split.key, burden - split.burden, wrong - (split.isRight() ? 0 : 1),
                missing + (split.isRight() ? 1 : 0)};
    }
};

/// One tree at a time, held against a puzzle's right tree.
class Survey {
public:
    explicit Survey(const SmallPuzzle& puzzle);

    void lookAt(std::span<const Mask> splits);

    const SmallTree& tree() const { return tree_; }
    const Tally& tally() const { return tally_; }
    /// The region bound.
    std::size_t leastCost() const { return leastCost_; }
    /// A weaker bound, for a tree that has not been looked at.
    std::size_t leastCost(const Tally& tally) const {
        return std::max(tally.missing, tally.wrong + (goalIsBinary_ && tally.missing > 0 ? 1 : 0));
    }

    Guide::Verdict judge(Mask side) { return guide_.judge(side); }
    const Guide::Verdict& verdict(const SmallTree::Arm& arm) const { return verdicts_[arm.edge]; }

    /// As in SmallTree::Groups, for both trees.
    int detour() const { return detour_; }
    /// About what it is after a hop to the next node that gains no right edge.
    int detourAfter(std::size_t from, const SmallTree::Arm& ahead) const {
        const std::uint8_t widest = groups_.widest[from];
        const std::uint8_t degree = tree_.degree(from);
        if (tree_.degree(ahead.node) == widest)
            return degree > 3 && detour_ > 0 ? detour_ - 1 : detour_;
        return degree == 3 || degree == widest ? detour_ + 1 : detour_;
    }

private:
    const SmallPuzzle& puzzle_;
    Guide guide_;
    SmallTree goal_;
    bool goalIsBinary_;

    SmallTree tree_;
    std::array<Guide::Verdict, mostSmallEnds> verdicts_;
    Tally tally_;
    SmallTree::Groups groups_;
    int detour_ = 0;
    std::size_t leastCost_ = 0;
};

} // namespace regraft::stt
