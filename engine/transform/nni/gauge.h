#pragma once

#include "engine/transform/nni/budget.h"
#include "engine/transform/nni/shape.h"

namespace regraft::nni {

/// How far one edge is from its goal.
struct Reading {
    /// Proven: the edge has to be used this often still. 0 if it is shared; 1 if it conflicts with
    /// a target edge of its cost, which one swap might make of it; otherwise 2.
    int uses = 0;
    /// A guess at the cost that the edge stands for. 0 only if it is shared.
    float estimate = 0;
};

/// Measures edges against the right tree of a patch in O(n) each, and remembers the results.
class Gauge {
public:
    explicit Gauge(const Patch& patch);

    const Patch& patch() const { return patch_; }
    Reading read(const Shape& shape, NodeId edge, Budget& budget);
    /// Of the swap's edge.
    Reading readAfter(const Shape& shape, const Swap& swap, Budget& budget);
    /// The cost of an edge in the units of Reading::estimate, in which the mean cost is 1.
    double relativeCost(NodeId edge) const {
        return meanCost_ > 0 ? patch_.trees.left.cost[edge] / meanCost_ : 1;
    }
    /// The least cost of any sequence, by `uses`.
    double leastCost(Budget& budget);

private:
    void mark(const Shape& shape, NodeId edge);
    void markChildren(const Shape& shape, NodeId edge, NodeId except);
    Reading measureMarked(NodeId edge, Hash signature, Budget& budget);

    const Patch& patch_;
    std::vector<NodeId> targetEnds_;
    double meanCost_ = 0;
    HashTable<bool> shared_;
    HashTable<Reading> known_;
    bool equalCosts_;
    std::vector<NodeId> marked_; ///< By target edge, the marked ends below it.
    std::vector<NodeId> waiting_;
};

} // namespace regraft::nni
