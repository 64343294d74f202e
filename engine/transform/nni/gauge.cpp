#include "engine/transform/nni/gauge.h"

#include <algorithm>
#include <numeric>

namespace regraft::nni {
namespace {

constexpr std::size_t mostRemembered = 1U << 20U;
constexpr double lookUpWork = 3;

} // namespace

Gauge::Gauge(const Patch& patch)
    : patch_(patch), targetEnds_(endCounts(patch, Side::Right)), shared_(targetSignatures(patch)),
      equalCosts_(patch.hasEqualCosts()), marked_(patch.size(), 0) {
    const std::vector<double>& cost = patch.trees.left.cost;
    meanCost_ = std::accumulate(cost.begin(), cost.end(), 0.0) / patch.innerEdges();
}

Reading Gauge::read(const Shape& shape, NodeId edge, Budget& budget) {
    budget.spend(lookUpWork);
    if (const Reading* reading = known_.find(shape.signature(edge)))
        return *reading;
    mark(shape, edge);
    return measureMarked(edge, shape.signature(edge), budget);
}

Reading Gauge::readAfter(const Shape& shape, const Swap& swap, Budget& budget) {
    budget.spend(lookUpWork);
    const Hash signature = shape.signatureAfter(swap);
    if (const Reading* reading = known_.find(signature))
        return *reading;
    if (swap.a == shape.parent(swap.edge)) {
        markChildren(shape, swap.a, swap.edge);
        mark(shape, swap.b);
    } else {
        markChildren(shape, swap.edge, swap.b);
        mark(shape, swap.a);
    }
    return measureMarked(swap.edge, signature, budget);
}

double Gauge::leastCost(Budget& budget) {
    const Shape start(patch_, Side::Left);
    double total = 0;
    for (NodeId edge = patch_.ends; edge < patch_.size(); ++edge)
        total += patch_.trees.left.cost[edge] * read(start, edge, budget).uses;
    return total;
}

void Gauge::markChildren(const Shape& shape, NodeId edge, NodeId except) {
    for (NodeId child = shape.firstChild(edge); child != noNode; child = shape.nextSibling(child))
        if (child != except)
            mark(shape, child);
}

void Gauge::mark(const Shape& shape, NodeId edge) {
    waiting_.assign(1, edge);
    while (!waiting_.empty()) {
        const NodeId next = waiting_.back();
        waiting_.pop_back();
        if (next < patch_.ends)
            ++marked_[patch_.trees.right.parent[next]];
        for (NodeId child = shape.firstChild(next); child != noNode;
             child = shape.nextSibling(child))
            waiting_.push_back(child);
    }
}

Reading Gauge::measureMarked(NodeId edge, Hash signature, Budget& budget) {
    budget.spend(patch_.size());
    const PatchTree& target = patch_.trees.right;
    for (NodeId other = patch_.size(); other-- > patch_.ends;)
        marked_[target.parent[other]] += marked_[other];
    const NodeId size = std::exchange(marked_[0], 0);
    const double cost = patch_.trees.left.cost[edge];

    NodeId conflicts = 0;
    NodeId misplacedEnds = patch_.ends; // Against the most similar target edge of this cost.
    bool oneUseMayDo = false;
    for (NodeId other = patch_.ends; other < patch_.size(); ++other) {
        const NodeId common = std::exchange(marked_[other], 0);
        const bool conflicting = common > 0 && common < size && common < targetEnds_[other];
        conflicts += conflicting ? 1 : 0;
        if (target.cost[other] != cost)
            continue;
        oneUseMayDo |= conflicting;
        const NodeId different = size + targetEnds_[other] - 2 * common;
        misplacedEnds = std::min({misplacedEnds, different, patch_.ends - different});
    }

    Reading reading;
    if (shared_.find(signature) == nullptr) {
        reading.uses = oneUseMayDo ? 1 : 2;
        // Roots, because one swap often helps many edges at once. Conflicts alone cannot tell
        // where a cost has to go.
        const double remoteness = equalCosts_ ? 0.3 * std::sqrt(conflicts)
                                              : std::sqrt(conflicts) + std::sqrt(misplacedEnds);
        reading.estimate = static_cast<float>(relativeCost(edge) * reading.uses + remoteness);
    }
    if (known_.size() >= mostRemembered)
        known_ = {};
    known_.set(signature, reading);
    return reading;
}

} // namespace regraft::nni
