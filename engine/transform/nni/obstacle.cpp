#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/compare/general_edges.h"
#include "engine/transform/nni/planner.h"

#include <algorithm>

namespace regraft {
namespace {

/// The number of inner nodes of each degree.
std::vector<NodeId> degreeCounts(const Tree& tree) {
    std::vector<NodeId> count(tree.leafCount() + 1, 0);
    for (NodeId node = 0; node < tree.size(); ++node)
        if (!tree.isLeaf(node))
            ++count[tree.childCount(node) + (node == 0 ? 0 : 1)];
    return count;
}

std::optional<Message> otherDegrees(const MatchedPair& pair) {
    const std::vector<NodeId> left = degreeCounts(pair.trees.left.tree);
    const std::vector<NodeId> right = degreeCounts(pair.trees.right.tree);
    for (std::size_t degree = left.size(); degree-- > 0;)
        if (left[degree] != right[degree])
            return Message::tr("interchanges keep the degree of every node, but the number of "
                               "nodes of degree %1 is %2 in the left tree and %3 in the right; "
                               "use subtree transfers instead")
                .arg(degree)
                .arg(left[degree])
                .arg(right[degree]);
    return std::nullopt;
}

std::optional<Message> missingLengths(const MatchedPair& pair) {
    if (!hasAllLengths(pair.trees.left.tree))
        return Message::tr("weighted interchanges need every length, and the left tree lacks "
                           "some; use unweighted interchanges or subtree transfers instead");
    if (!hasAllLengths(pair.trees.right.tree))
        return Message::tr("weighted interchanges need every length, and the right tree lacks "
                           "some; use unweighted interchanges or subtree transfers instead");
    return std::nullopt;
}

std::optional<Message> otherLeafLengths(const MatchedPair& pair, const PlanOptions& options) {
    for (TaxonId taxon = 0; taxon < pair.taxonCount(); ++taxon) {
        const auto written = [&](Side side) {
            return pair.trees[side].tree.length(pair.trees[side].leafOf[taxon]);
        };
        const auto length = [&](Side side) { return interchangeLength(written(side), options); };
        if (written(Side::Left) != written(Side::Right) &&
            length(Side::Left) != length(Side::Right))
            return Message::tr("interchanges keep the length of every leaf, but %1 has the length "
                               "%2 in the left tree and %3 in the right; round the lengths, or use "
                               "subtree transfers instead")
                .arg(pair.name(taxon))
                .arg(formatNumber(length(Side::Left)))
                .arg(formatNumber(length(Side::Right)));
    }
    return std::nullopt;
}

std::optional<Message> otherInnerLengths(const MatchedPair& pair, const PlanOptions& options) {
    Sides<std::vector<double>> lengths;
    forBothSides(pair.trees.left.tree.size(), [&](Side side) {
        const Tree& tree = pair.trees[side].tree;
        for (NodeId node = 1; node < tree.size(); ++node)
            if (!tree.isLeaf(node))
                lengths[side].push_back(interchangeLength(tree.length(node), options));
        std::ranges::sort(lengths[side]);
    });
    const auto [left, right] = std::ranges::mismatch(lengths.left, lengths.right);
    if (left != lengths.left.end()) {
        const double length = std::min(*left, *right);
        return Message::tr("interchanges keep the inner lengths, but the number of inner edges of "
                           "length %1 is %2 in the left tree and %3 in the right; round the "
                           "lengths, or use subtree transfers instead")
            .arg(formatNumber(length))
            .arg(std::ranges::count(lengths.left, length))
            .arg(std::ranges::count(lengths.right, length));
    }
    constexpr double longest = 1e100;
    if (!lengths.left.empty() && lengths.left.back() > longest)
        return Message::tr("the length %1 is too large to add up").arg(lengths.left.back());
    return std::nullopt;
}

} // namespace

double interchangeLength(double length, const PlanOptions& options) {
    return length > 0 ? comparableLength(length, options.lengthDecimals) : 0;
}

std::optional<Message> interchangeObstacle(const MatchedPair& pair, const PlanOptions& options) {
    std::optional<Message> obstacle = otherDegrees(pair);
    if (obstacle || !options.weighted)
        return obstacle;
    obstacle = missingLengths(pair);
    if (!obstacle)
        obstacle = otherLeafLengths(pair, options);
    return obstacle ? obstacle : otherInnerLengths(pair, options);
}

} // namespace regraft
