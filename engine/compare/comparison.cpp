#include "engine/compare/comparison.h"

#include "engine/base/error.h"
#include "engine/base/parallel.h"
#include "engine/compare/general_edges.h"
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

void measureLengths(const MatchedPair& pair, const std::vector<NodeId>& leftPartners,
                    const std::vector<NodeId>& rightPartners, Comparison& result) {
    const Tree& left = pair.trees.left.tree;
    const Tree& right = pair.trees.right.tree;
    double absolute = 0;
    double squares = 0;
    const auto add = [&](double difference) {
        absolute += std::abs(difference);
        squares += difference * difference;
    };
    for (NodeId node = 1; node < left.size(); ++node) {
        const NodeId partner = leftPartners[node];
        add(left.length(node) - (partner == noNode ? 0 : right.length(partner)));
    }
    for (NodeId node = 1; node < right.size(); ++node)
        if (rightPartners[node] == noNode)
            add(right.length(node));
    if (!std::isnan(absolute)) {
        result.weightedRf = absolute;
        result.branchScore = std::sqrt(squares);
    }
}

Sides<std::vector<double>> lengthsToMatch(const MatchedPair& pair, const CompareOptions& options) {
    Sides<std::vector<double>> lengths;
    if (options.match != Match::Lengths)
        return lengths;
    forBothSides(pair.taxonCount(), [&](Side side) {
        const Tree& tree = pair.trees[side].tree;
        lengths[side].resize(tree.size());
        for (NodeId node = 1; node < tree.size(); ++node)
            if (!tree.isLeaf(node))
                lengths[side][node] = comparableLength(tree.length(node), options.lengthDecimals);
    });
    return lengths;
}

std::vector<Message> warningsOnNoMatch(const GeneralMatches& matches) {
    if (matches.degreesDiffer)
        return {Message::tr("no inner edge can be shared, because the trees do not have the same "
                            "node degrees; match edges by names alone")};
    if (matches.lengthsDiffer)
        return {Message::tr("no inner edge can be shared, because the trees do not have the same "
                            "inner lengths; round the lengths, or match edges without them")};
    return {};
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
    GeneralMatches matches =
        options.match == Match::Topology && !pair.hasRepeatedNames()
            ? GeneralMatches{matchSplits(pair.trees.left, pair.trees.right, progress)}
            : matchGeneralEdges(pair, options.match, lengthsToMatch(pair, options), progress);
    progress.report(0.8);
    Comparison result;
    result.warnings = warningsOnNoMatch(matches);
    result.edges = std::move(matches.edges);
    countEdges(pair, result);
    if (pair.hasRepeatedNames())
        measureLengths(pair, matches.partnerByLength.left, matches.partnerByLength.right, result);
    else
        measureLengths(pair, result.edges.left.partner, result.edges.right.partner, result);
    progress.report(1);
    return result;
}

} // namespace regraft
