#include "engine/transform/stt/evaluator.h"

#include "engine/base/hash.h"

#include <algorithm>

namespace regraft::stt {

Evaluator::Evaluator(const SmallProblem& problem)
    : problem_(problem), allEnds_(problem.allEnds()),
      shift_(64 - std::min(static_cast<int>(problem.weights.size()), 11)),
      known_(std::size_t{1} << (64 - shift_)),
      goalIsBinary_(problem.splits.right.size() + 3 == problem.weights.size()) {
    goal_.assign(problem, problem.splits.right);
    evaluate(problem.splits.left);
}

bool Evaluator::isOriginal(Mask split) const {
    return std::ranges::binary_search(problem_.splits.left, split) ||
           std::ranges::binary_search(problem_.splits.right, split);
}

/// Larger where a slide is likelier to turn the split into one of the partners. Only a split of
/// one of the two trees repays looking for a whole subtree to slide.
int Evaluator::discount(Mask split, const std::vector<Mask>& partners, bool original) const {
    constexpr int byOneEnd = 15;
    constexpr int bySubtree = 10;
    int best = 0;
    for (const Mask partner : partners) {
        const Mask common = split & partner;
        if (split == partner || (common != 0 && common != split && common != partner))
            continue;
        const Mask between = common == 0 ? allEnds_ ^ split ^ partner : split ^ partner;
        if (isSingle(between))
            return byOneEnd;
        if (original && best == 0 && isOriginal(problem_.split(between)))
            best = bySubtree;
    }
    return best;
}

Rating Evaluator::rateAnew(Mask split) const {
    constexpr int perMove = 100;
    const auto& [left, right] = problem_.splits;
    Rating rating{split, scrambled(split)};
    const auto found = std::ranges::lower_bound(right, split);
    if (found != right.end() && *found == split) {
        rating.rightIndex = static_cast<int>(found - right.begin());
        rating.estimate = discount(split, left, true) - perMove;
    } else {
        rating.estimate = perMove - discount(split, right, std::ranges::binary_search(left, split));
    }
    return rating;
}

void Evaluator::evaluate(std::span<const Mask> splits) {
    tree_.assign(problem_, splits);
    sums_ = {.missing = static_cast<int>(problem_.splits.right.size())};
    Mask wrong = 0;
    Mask missing = bitAt(problem_.splits.right.size()) - 1;
    for (std::size_t i = 0; i < splits.size(); ++i) {
        sums_ = sums_.with(ratings_[i] = rate(splits[i]));
        if (ratings_[i].isRight())
            missing ^= bitAt(ratings_[i].rightIndex);
        else
            wrong |= bitAt(i);
    }
    groups_ = tree_.groups(wrong);
    const SmallTree::Groups ofGoal = goal_.groups(missing);
    detour_ = groups_.detour + ofGoal.detour;
    leastCost_ = std::max(sums_.missing + groups_.binary, sums_.wrong + ofGoal.binary);
}

} // namespace regraft::stt
