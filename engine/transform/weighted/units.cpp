#include "engine/transform/weighted/units.h"

#include "engine/transform/weighted/planner.h"

#include <algorithm>

namespace regraft {
namespace {

Sides<double> totalLengths(const MatchedPair& pair) {
    Sides<double> totals;
    for (const Side side : bothSides)
        for (NodeId node = 1; node < pair.trees[side].tree.size(); ++node)
            totals[side] += std::max(pair.trees[side].tree.length(node), 0.0);
    return totals;
}

} // namespace

std::optional<Message> weightedTransferObstacle(const MatchedPair& pair) {
    if (!hasAllLengths(pair.trees.left.tree))
        return Message::tr("a weighted plan needs every length, and the left tree lacks some");
    if (!hasAllLengths(pair.trees.right.tree))
        return Message::tr("a weighted plan needs every length, and the right tree lacks some");
    const Sides<double> totals = totalLengths(pair);
    const auto scalable = [](double total) { return total > 1e-100 && total < 1e100; };
    if ((scalable(totals.left) && scalable(totals.right)) || totals == Sides<double>{0, 0})
        return std::nullopt;
    return Message::tr("the trees cannot be scaled to one total length: theirs are %1 and %2")
        .arg(totals.left)
        .arg(totals.right);
}

weighted::UnitLengths::UnitLengths(const MatchedPair& pair) {
    const Sides<double> totals = totalLengths(pair);
    const double mean = (totals.left + totals.right) / 2;
    if (mean > 0)
        unitsPerLength = std::pow(10.0, 15 - std::ceil(std::log10(mean)));
    if (std::abs(totals.left - totals.right) > 1e-11 * mean) {
        scale = {mean / totals.left, mean / totals.right};
        warnings.push_back(Message::tr("transfers keep the total length, so both trees are scaled "
                                       "to a total of %1: the left by %2 and the right by %3")
                               .arg(mean)
                               .arg(scale.left)
                               .arg(scale.right));
    }
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        of[side].resize(tree.size());
        for (NodeId node = 1; node < tree.size(); ++node)
            of[side][node] =
                std::llround(std::max(tree.length(node), 0.0) * scale[side] * unitsPerLength);
    }
}

} // namespace regraft
