#pragma once

#include "engine/transform/stt/small_tree.h"

namespace regraft::stt {

/// Guesses how far a tree is from a puzzle's right tree, as a sum over its splits. A wrong split
/// has to go and a missing one has to come, for one hop each; but where one slide might do both,
/// each counts for less. That keeps a search from contracting the edges that it will need.
class Guide {
public:
    static constexpr int hop = 100; ///< The unit of the guess.

    struct Verdict {
        Mask split = 0;
        std::uint64_t key = 0; ///< Random; a tree is known by the sum over its splits.
        int burden = 0;        ///< What having the split adds to the guess.
        int rightIndex = -1;   ///< Among the right tree's splits.

        bool isRight() const { return rightIndex >= 0; }
    };

    explicit Guide(const SmallPuzzle& puzzle);

    /// Of the split with `side` as one of its sides.
    Verdict judge(Mask side) {
        const Mask split = (side & 1U) != 0 ? side ^ allEnds_ : side;
        Verdict& known = known_[(split * 0x9E3779B97F4A7C15U) >> shift_];
        if (known.split != split)
            known = judgeAnew(split);
        return known;
    }

private:
    Verdict judgeAnew(Mask split) const;
    int promise(Mask split, const std::vector<Mask>& partners, bool native) const;
    bool isNative(Mask split) const;

    const SmallPuzzle& puzzle_;
    Mask allEnds_;
    int shift_;
    std::vector<Verdict> known_;
};

} // namespace regraft::stt
