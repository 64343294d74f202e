#pragma once

#include "engine/transform/plan.h"

namespace regraft {

/// The tree after the first `steps` steps, rooted like the left tree and at the end like the
/// right. Each split has the labels that the left tree gives it, or else the right. Lengths are
/// a weighted plan's own; otherwise only the first and last tree have any.
Tree treeAtStep(const MatchedPair& pair, const Plan& plan, std::size_t steps);

} // namespace regraft
