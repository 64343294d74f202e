#pragma once

#include "engine/transform/replay.h"

namespace regraft {

/// Weighted plans take a negative length as zero.
inline void warnOfNegativeLengths(const MatchedPair& pair, Plan& plan) {
    NodeId negative = 0;
    for (const Side side : bothSides)
        for (NodeId node = 1; node < pair.trees[side].tree.size(); ++node)
            negative += pair.trees[side].tree.length(node) < 0 ? 1 : 0;
    if (negative > 0)
        plan.warnings.push_back(
            Message::tr("edges whose negative length counts as zero: %1").arg(negative));
}

/// Sets the lower bound of a weighted plan, to its cost where only rounding parts them.
inline void setWeightedBound(Plan& plan, double bound) {
    plan.lowerBound = plan.cost - bound <= roundingSlack(plan.lengths.left) ? plan.cost : bound;
}

/// For each node, the summed length of the edges below it.
template <typename Length>
std::vector<Length> lengthsBelow(const Tree& tree, const std::vector<Length>& lengths) {
    std::vector<Length> below(tree.size());
    for (NodeId node = tree.size(); node-- > 1;)
        below[tree.parent(node)] += below[node] + lengths[node];
    return below;
}

} // namespace regraft
