#include "engine/transform/stt/survey.h"

namespace regraft::stt {

Survey::Survey(const SmallPuzzle& puzzle)
    : puzzle_(puzzle), guide_(puzzle),
      goalIsBinary_(puzzle.splits.right.size() + 3 == puzzle.weights.size()) {
    goal_.assign(puzzle, puzzle.splits.right);
    lookAt(puzzle.splits.left);
}

void Survey::lookAt(std::span<const Mask> splits) {
    tree_.assign(puzzle_, splits);
    tally_ = {.missing = static_cast<int>(puzzle_.splits.right.size())};
    Mask wrong = 0;
    Mask missing = bitAt(puzzle_.splits.right.size()) - 1;
    for (std::size_t i = 0; i < splits.size(); ++i) {
        tally_ = tally_.with(verdicts_[i] = guide_.judge(splits[i]));
        if (verdicts_[i].isRight())
            missing ^= bitAt(verdicts_[i].rightIndex);
        else
            wrong |= bitAt(i);
    }
    groups_ = tree_.groups(wrong);
    const SmallTree::Groups ofGoal = goal_.groups(missing);
    detour_ = groups_.detour + ofGoal.detour;
    leastCost_ = std::max(tally_.missing + groups_.binary, tally_.wrong + ofGoal.binary);
}

} // namespace regraft::stt
