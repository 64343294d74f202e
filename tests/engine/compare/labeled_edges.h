#pragma once

#include "engine/compare/partition_labeling.h"
#include "engine/compare/splits.h"

#include <algorithm>

namespace regraft::testing {

/// Partition labels for `value(tree, node)`, which is NaN for a node that adds nothing.
template <typename Value>
Sides<std::vector<PartitionLabel>> labelsBy(const MatchedPair& pair, Value value) {
    std::vector<std::pair<double, Symbol*>> sorted;
    Sides<std::vector<Symbol>> symbols;
    for (const Side side : bothSides) {
        const Tree& tree = pair.trees[side].tree;
        symbols[side].assign(tree.size(), noSymbol);
        for (NodeId node = 0; node < tree.size(); ++node)
            if (const double own = value(tree, node); !std::isnan(own))
                sorted.emplace_back(own, &symbols[side][node]);
    }
    std::ranges::sort(sorted, {}, [](const auto& entry) { return entry.first; });
    Symbol symbol = 0;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        symbol += i > 0 && sorted[i].first != sorted[i - 1].first ? 1 : 0;
        *sorted[i].second = symbol;
    }
    return partitionLabels({pair.trees.left.tree, pair.trees.right.tree}, symbols);
}

/// The status of the left tree's edges by the paper's method, for names that occur once.
inline std::vector<EdgeStatus> statusByLabeling(const MatchedPair& pair, Match match) {
    const auto degrees = labelsBy(pair, [](const Tree& tree, NodeId node) {
        const NodeId degree = tree.childCount(node) + (node == 0 ? 0 : 1);
        return degree > 3 ? degree : missingLength;
    });
    Sides<std::vector<PartitionLabel>> lengths;
    if (match == Match::Lengths)
        lengths = labelsBy(pair, [](const Tree& tree, NodeId node) {
            return node == 0 || tree.isLeaf(node) ? missingLength : tree.length(node);
        });
    const Tree& left = pair.trees.left.tree;
    EdgeMatches edges = matchSplits(pair.trees.left, pair.trees.right).left;
    for (NodeId node = 1; node < left.size(); ++node) {
        const NodeId partner = edges.partner[node];
        if (partner == noNode || left.isLeaf(node))
            continue;
        const auto differ = [&](const Sides<std::vector<PartitionLabel>>& labels) {
            return labels.left[0] != labels.right[0] || labels.left[node] != labels.right[partner];
        };
        if (differ(degrees))
            edges.status[node] = EdgeStatus::OtherDegrees;
        else if (match == Match::Lengths &&
                 (differ(lengths) || left.length(node) != pair.trees.right.tree.length(partner)))
            edges.status[node] = EdgeStatus::OtherLengths;
    }
    return std::move(edges.status);
}

} // namespace regraft::testing
