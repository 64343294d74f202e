#include "engine/transform/nni/estimator.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace regraft::nni {
namespace {

constexpr std::size_t mostRemembered = 1U << 20U;
constexpr std::size_t lookUpWork = 3;

} // namespace

Estimator::Estimator(const Problem& problem)
    : problem_(problem), targetEnds_(endCounts(problem, Side::Right)),
      shared_(targetSignatures(problem)), known_(problem.size()),
      equalCosts_(problem.hasEqualCosts()), marked_(problem.size(), 0) {
    const std::vector<double>& cost = problem.trees.left.cost;
    meanCost_ = std::accumulate(cost.begin(), cost.end(), 0.0) / problem.innerEdges();
}

EdgeDistance Estimator::distance(const EditableTree& tree, NodeId edge, Budget& budget) {
    budget.spend(lookUpWork);
    if (const auto number = known_.find(tree.signature(edge)); number != KeyIndex::none)
        return distances_[number];
    mark(tree, edge);
    return measureMarked(edge, tree.signature(edge), budget);
}

EdgeDistance Estimator::distanceAfter(const EditableTree& tree, const Swap& swap, Budget& budget) {
    budget.spend(lookUpWork);
    const Hash signature = tree.signatureAfter(swap);
    if (const auto number = known_.find(signature); number != KeyIndex::none)
        return distances_[number];
    if (swap.a == tree.parent(swap.edge)) {
        markChildren(tree, swap.a, swap.edge);
        mark(tree, swap.b);
    } else {
        markChildren(tree, swap.edge, swap.b);
        mark(tree, swap.a);
    }
    return measureMarked(swap.edge, signature, budget);
}

double Estimator::leastCost(Budget& budget) {
    const EditableTree start(problem_, Side::Left);
    double total = 0;
    for (NodeId edge = problem_.ends; edge < problem_.size(); ++edge)
        total += problem_.trees.left.cost[edge] * distance(start, edge, budget).uses;
    return total;
}

void Estimator::markChildren(const EditableTree& tree, NodeId edge, NodeId except) {
    for (NodeId child = tree.firstChild(edge); child != noNode; child = tree.nextSibling(child))
        if (child != except)
            mark(tree, child);
}

void Estimator::mark(const EditableTree& tree, NodeId edge) {
    waiting_.assign(1, edge);
    while (!waiting_.empty()) {
        const NodeId next = waiting_.back();
        waiting_.pop_back();
        if (next < problem_.ends)
            ++marked_[problem_.trees.right.parent[next]];
        for (NodeId child = tree.firstChild(next); child != noNode; child = tree.nextSibling(child))
            waiting_.push_back(child);
    }
}

EdgeDistance Estimator::measureMarked(NodeId edge, Hash signature, Budget& budget) {
    budget.spend(problem_.size());
    const ProblemTree& target = problem_.trees.right;
    for (NodeId other = problem_.size(); other-- > problem_.ends;)
        marked_[target.parent[other]] += marked_[other];
    const NodeId size = std::exchange(marked_[0], 0);
    const double cost = problem_.trees.left.cost[edge];

    NodeId conflicts = 0;
    NodeId misplacedEnds = problem_.ends; // Against the most similar target edge of this cost.
    bool oneUseMayDo = false;
    for (NodeId other = problem_.ends; other < problem_.size(); ++other) {
        const NodeId common = std::exchange(marked_[other], 0);
        const bool conflicting = common > 0 && common < size && common < targetEnds_[other];
        conflicts += conflicting ? 1 : 0;
        if (target.cost[other] != cost)
            continue;
        oneUseMayDo |= conflicting;
        const NodeId different = size + targetEnds_[other] - 2 * common;
        misplacedEnds = std::min({misplacedEnds, different, problem_.ends - different});
    }

    EdgeDistance result;
    if (!shared_.contains(signature)) {
        result.uses = oneUseMayDo ? 1 : 2;
        // Roots, because one swap often helps many edges at once. Conflicts alone cannot tell
        // where a cost has to go.
        const double remoteness = equalCosts_ ? 0.3 * std::sqrt(conflicts)
                                              : std::sqrt(conflicts) + std::sqrt(misplacedEnds);
        result.estimate = static_cast<float>(relativeCost(edge) * result.uses + remoteness);
    }
    if (known_.size() >= mostRemembered) {
        known_ = KeyIndex(mostRemembered);
        distances_.clear();
    }
    known_.add(signature);
    return distances_.emplace_back(result);
}

} // namespace regraft::nni
