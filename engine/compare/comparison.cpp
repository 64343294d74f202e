#include "engine/compare/comparison.h"

#include "engine/base/error.h"
#include "engine/compare/splits.h"

#include <algorithm>

namespace regraft {
namespace {

NodeId innerEdges(const Tree& tree) {
    return tree.size() - tree.leafCount() - 1;
}

bool hasInnerLengths(const Tree& tree) {
    for (NodeId node = 1; node < tree.size(); ++node)
        if (!tree.isLeaf(node) && !tree.hasLength(node))
            return false;
    return true;
}

void countEdges(const MatchedPair& pair, Comparison& result) {
    for (const Side side : bothSides) {
        const EdgeMatches& edges = result.edges[side];
        result.rf += static_cast<NodeId>(std::ranges::count(edges.partner, noNode));
        result.nonSharedEdges[side] = static_cast<NodeId>(
            edges.status.size() - std::ranges::count(edges.status, EdgeStatus::Shared));
    }
    result.sharedEdges = innerEdges(pair.trees.left.tree) - result.nonSharedEdges.left;
    const NodeId inner = innerEdges(pair.trees.left.tree) + innerEdges(pair.trees.right.tree);
    result.rfNormalized = inner == 0 ? 0 : static_cast<double>(result.rf) / inner;
}

void measureLengths(const MatchedPair& pair, Comparison& result) {
    const Tree& left = pair.trees.left.tree;
    const Tree& right = pair.trees.right.tree;
    double absolute = 0;
    double squares = 0;
    const auto add = [&](double difference) {
        absolute += std::abs(difference);
        squares += difference * difference;
    };
    for (NodeId node = 1; node < left.size(); ++node) {
        const NodeId partner = result.edges.left.partner[node];
        add(left.length(node) - (partner == noNode ? 0 : right.length(partner)));
    }
    for (NodeId node = 1; node < right.size(); ++node)
        if (result.edges.right.partner[node] == noNode)
            add(right.length(node));
    if (!std::isnan(absolute)) {
        result.weightedRf = absolute;
        result.branchScore = std::sqrt(squares);
    }
}

} // namespace

std::optional<Message> compareObstacle(const MatchedPair& pair, const CompareOptions& options) {
    if (options.match != Match::Lengths)
        return std::nullopt;
    if (!hasInnerLengths(pair.trees.left.tree))
        return Message::tr("the left tree has an inner edge without a length");
    if (!hasInnerLengths(pair.trees.right.tree))
        return Message::tr("the right tree has an inner edge without a length");
    return std::nullopt;
}

Comparison compareTrees(const MatchedPair& pair, const CompareOptions& options,
                        const Progress& progress) {
    if (std::optional<Message> obstacle = compareObstacle(pair, options))
        throw Error(std::move(*obstacle));
    Comparison result;
    result.edges = matchSplits(pair.trees.left, pair.trees.right, progress);
    progress.report(0.8);
    countEdges(pair, result);
    measureLengths(pair, result);
    progress.report(1);
    return result;
}

} // namespace regraft
