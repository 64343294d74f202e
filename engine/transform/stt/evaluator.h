#pragma once

#include "engine/transform/stt/small_tree.h"

#include <algorithm>

namespace regraft::stt {

/// What one split means for the way to the right tree.
struct Rating {
    Mask split = 0;
    std::uint64_t key = 0; ///< Random; a tree is known by the sum over its splits.
    int estimate = 0;      ///< What having the split adds to the guess, in hundredths of a move.
    int rightIndex = -1;   ///< Among the right tree's splits.

    bool isRight() const { return rightIndex >= 0; }
};

/// A tree's splits as sums, which a move changes in constant time.
struct SplitSums {
    std::uint64_t key = 0;
    int estimate = 0;
    int wrong = 0;
    int missing = 0;

    bool isGoal() const { return wrong + missing == 0; }
    SplitSums with(const Rating& split) const {
        return {key + split.key, estimate + split.estimate, wrong + (split.isRight() ? 0 : 1),
                missing - (split.isRight() ? 1 : 0)};
    }
    SplitSums without(const Rating& split) const {
        return {key - split.key, estimate - split.estimate, wrong - (split.isRight() ? 0 : 1),
                missing + (split.isRight() ? 1 : 0)};
    }
};

/// Guesses how far a tree is from a problem's right tree, as a sum over its splits. A wrong split
/// has to go and a missing one has to come, for one move each; but where one slide might do both,
/// each counts for less. That keeps a search from contracting the edges that it will need.
class Evaluator {
public:
    explicit Evaluator(const SmallProblem& problem);

    void evaluate(std::span<const Mask> splits);

    const SmallTree& tree() const { return tree_; }
    const SplitSums& sums() const { return sums_; }
    /// The region bound.
    std::size_t leastCost() const { return leastCost_; }
    /// A weaker bound, for a tree that has not been evaluated.
    std::size_t leastCost(const SplitSums& sums) const {
        return std::max(sums.missing, sums.wrong + (goalIsBinary_ && sums.missing > 0 ? 1 : 0));
    }

    /// Of the split with `side` as one of its sides.
    Rating rate(Mask side) {
        const Mask split = (side & 1U) != 0 ? side ^ allEnds_ : side;
        Rating& known = known_[(split * 0x9E3779B97F4A7C15U) >> shift_];
        if (known.split != split)
            known = rateAnew(split);
        return known;
    }
    const Rating& rating(const SmallTree::Subtree& subtree) const { return ratings_[subtree.edge]; }

    /// As in SmallTree::Groups, for both trees.
    int detour() const { return detour_; }
    /// About what it is after a move to the next node that gains no right edge.
    int detourAfter(std::size_t from, const SmallTree::Subtree& ahead) const {
        const std::uint8_t widest = groups_.widest[from];
        const std::uint8_t degree = tree_.degree(from);
        if (tree_.degree(ahead.node) == widest)
            return degree > 3 && detour_ > 0 ? detour_ - 1 : detour_;
        return degree == 3 || degree == widest ? detour_ + 1 : detour_;
    }

private:
    Rating rateAnew(Mask split) const;
    int discount(Mask split, const std::vector<Mask>& partners, bool original) const;
    bool isOriginal(Mask split) const;

    const SmallProblem& problem_;
    Mask allEnds_;
    int shift_;
    std::vector<Rating> known_; ///< A cache, by the top bits of a hash.
    SmallTree goal_;
    bool goalIsBinary_;

    SmallTree tree_;
    std::array<Rating, mostSmallEnds> ratings_;
    SplitSums sums_;
    SmallTree::Groups groups_;
    int detour_ = 0;
    std::size_t leastCost_ = 0;
};

} // namespace regraft::stt
