#include "engine/transform/stt/guide.h"

#include "engine/base/hash.h"

#include <algorithm>

namespace regraft::stt {

Guide::Guide(const SmallPuzzle& puzzle)
    : puzzle_(puzzle), allEnds_(puzzle.allEnds()),
      shift_(64 - std::min(static_cast<int>(puzzle.weights.size()), 11)),
      known_(std::size_t{1} << (64 - shift_)) {}

bool Guide::isNative(Mask split) const {
    return std::ranges::binary_search(puzzle_.splits.left, split) ||
           std::ranges::binary_search(puzzle_.splits.right, split);
}

/// How likely it is that a slide turns the split into one of the partners. Only a split of one
/// of the two trees repays looking for a whole subtree to slide.
int Guide::promise(Mask split, const std::vector<Mask>& partners, bool native) const {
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
        if (native && best == 0 && isNative(puzzle_.split(between)))
            best = bySubtree;
    }
    return best;
}

Guide::Verdict Guide::judgeAnew(Mask split) const {
    const auto& [left, right] = puzzle_.splits;
    Verdict verdict{split, scrambled(split)};
    const auto found = std::ranges::lower_bound(right, split);
    if (found != right.end() && *found == split) {
        verdict.rightIndex = static_cast<int>(found - right.begin());
        verdict.burden = promise(split, left, true) - hop;
    } else {
        verdict.burden = hop - promise(split, right, std::ranges::binary_search(left, split));
    }
    return verdict;
}

} // namespace regraft::stt
