#include "engine/transform/nni/problem.h"

#include "engine/compare/anchoring.h"
#include "engine/compare/general_edges.h"
#include "engine/compare/splits.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <utility>

namespace regraft::nni {
namespace {

/// A problem's tree with its ends as the taxa.
struct Standalone {
    AnchoredTree anchored;
    std::vector<NodeId> edgeOf; ///< By node.
    std::vector<double> lengths;
};

Standalone standalone(NodeId ends, const std::vector<NodeId>& parent,
                      const std::vector<double>& cost, const Progress& progress) {
    std::vector<NodeId> firstChild(parent.size(), noNode);
    std::vector<NodeId> nextSibling(parent.size(), noNode);
    for (NodeId edge = 1; edge < parent.size(); ++edge)
        nextSibling[edge] = std::exchange(firstChild[parent[edge]], edge);

    Standalone result{{}, {0, 0}, {0, 0}};
    TreeBuilder builder;
    builder.setLength(builder.add(builder.add(noNode)), 0);
    std::vector<TaxonId> taxa{anchorTaxon};
    std::vector<std::pair<NodeId, NodeId>> waiting{{firstChild[0], 0}};
    while (!waiting.empty()) {
        progress.throwIfCancelled();
        const auto [edge, above] = waiting.back();
        waiting.pop_back();
        const NodeId node = builder.add(above);
        builder.setLength(node, cost[edge]);
        result.edgeOf.push_back(edge);
        result.lengths.push_back(cost[edge]);
        if (nextSibling[edge] != noNode)
            waiting.emplace_back(nextSibling[edge], above);
        if (edge < ends)
            taxa.push_back(edge);
        else
            waiting.emplace_back(firstChild[edge], node);
    }
    result.anchored.tree = std::move(builder).finish();
    assignTaxa(result.anchored, taxa);
    return result;
}

} // namespace

double Problem::costOf(const Swaps& swaps) const {
    double total = 0;
    for (const Swap& swap : swaps)
        total += trees.left.cost[swap.edge];
    return total;
}

bool Problem::hasEqualCosts() const {
    const std::vector<double>& cost = trees.left.cost;
    return std::all_of(cost.begin() + ends, cost.end(),
                       [&](double other) { return other == cost.back(); });
}

Problem problemOf(const Region& region, const Sides<std::vector<double>>& lengths) {
    // A RegionTree numbers its top node apart, right after the ends; here end 0 stands for it.
    const NodeId top = region.ends;
    const auto renumbered = [&](NodeId index) {
        return index == noNode ? noNode : index == top ? 0 : index - 1;
    };
    Problem problem;
    problem.ends = region.ends;
    for (const Side side : bothSides) {
        const RegionTree& from = region.trees[side];
        ProblemTree& tree = problem.trees[side];
        for (NodeId index = 0; index < from.size(); ++index) {
            if (index == top)
                continue;
            const NodeId node = from.node[index];
            tree.parent.push_back(renumbered(from.parent[index]));
            tree.cost.push_back(index < top ? 0 : lengths[side].empty() ? 1 : lengths[side][node]);
            if (side == Side::Left)
                problem.edgeInPair.push_back(node);
        }
    }
    return problem;
}

Sides<EdgeMatches> matchForInterchanges(const MatchedPair& pair,
                                        const Sides<std::vector<double>>& lengths,
                                        const Progress& progress) {
    const Tree& left = pair.trees.left.tree;
    const bool weighted = !lengths.left.empty();
    if (!weighted && left.size() + 2 == 2 * left.leafCount())
        return matchSplits(pair.trees.left, pair.trees.right, progress);
    if (pair.hasRepeatedNames())
        return matchForInterchanges({.trees = pair.trees}, lengths, progress);
    // The matching reports fractions of its own, so it is watched only where it takes a while.
    constexpr NodeId quickSize = 50'000;
    return matchGeneralEdges(pair, weighted ? Match::Lengths : Match::Degrees, lengths,
                             left.size() < quickSize ? Progress::unwatched() : progress)
        .edges;
}

Regions regionsOf(const MatchedPair& pair, Sides<EdgeMatches> edges, const Progress& progress) {
    Sides<std::vector<NodeId>> partner;
    for (const Side side : bothSides) {
        partner[side] = std::move(edges[side].partner);
        for (NodeId node = 1; node < partner[side].size(); ++node)
            if (edges[side].status[node] != EdgeStatus::Shared)
                partner[side][node] = noNode;
    }
    return {pair.trees, partner, progress};
}

std::vector<Problem> problemsLeft(const Problem& problem, const std::vector<NodeId>& leftParent,
                                  const Progress& progress) {
    Standalone left = standalone(problem.ends, leftParent, problem.trees.left.cost, progress);
    Standalone right =
        standalone(problem.ends, problem.trees.right.parent, problem.trees.right.cost, progress);
    MatchedPair pair;
    pair.trees = {std::move(left.anchored), std::move(right.anchored)};
    const Sides<std::vector<double>> lengths{std::move(left.lengths), std::move(right.lengths)};

    Sides<EdgeMatches> edges = problem.hasEqualCosts()
                                   ? matchForInterchanges(pair, {}, progress)
                                   : matchForInterchanges(pair, lengths, progress);
    const Regions regions = regionsOf(pair, std::move(edges), progress);
    std::vector<Problem> problems;
    for (std::size_t index = 0; index < regions.size(); ++index) {
        problems.push_back(problemOf(regions[index], lengths));
        for (NodeId& edge : problems.back().edgeInPair)
            edge = problem.edgeInPair[left.edgeOf[edge]];
    }
    return problems;
}

std::vector<NodeId> endCounts(const Problem& problem, Side side) {
    const std::vector<NodeId>& parent = problem.trees[side].parent;
    std::vector<NodeId> count(problem.size(), 0);
    for (NodeId end = 1; end < problem.ends; ++end) {
        count[end] = 1;
        ++count[parent[end]];
    }
    for (NodeId edge = problem.size(); edge-- > problem.ends;)
        count[parent[edge]] += count[edge];
    return count;
}

} // namespace regraft::nni
