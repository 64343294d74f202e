#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/nni/editable_tree.h"

namespace regraft::nni {

/// How far one edge is from its goal.
struct EdgeDistance {
    /// Proven: the edge has to be used this often still. 0 if it is shared; 1 if it conflicts with
    /// a target edge of its cost, which one swap might make of it; otherwise 2.
    int uses = 0;
    /// A guess at the cost that the edge stands for. 0 only if it is shared.
    float estimate = 0;
};

/// Measures edges against the right tree of a problem in O(n) each, and remembers the results.
class Estimator {
public:
    explicit Estimator(const Problem& problem);

    const Problem& problem() const { return problem_; }
    EdgeDistance distance(const EditableTree& tree, NodeId edge, Budget& budget);
    /// Of the swap's edge.
    EdgeDistance distanceAfter(const EditableTree& tree, const Swap& swap, Budget& budget);
    /// The cost of an edge in the units of EdgeDistance::estimate, in which the mean cost is 1.
    double relativeCost(NodeId edge) const {
        return meanCost_ > 0 ? problem_.trees.left.cost[edge] / meanCost_ : 1;
    }
    /// The least cost of any sequence, by `uses`.
    double leastCost(Budget& budget);

private:
    void mark(const EditableTree& tree, NodeId edge);
    void markChildren(const EditableTree& tree, NodeId edge, NodeId except);
    EdgeDistance measureMarked(NodeId edge, Hash signature, Budget& budget);

    const Problem& problem_;
    std::vector<NodeId> targetEnds_;
    double meanCost_ = 0;
    KeyIndex shared_;
    KeyIndex known_; ///< Numbers the signatures in `distances_`.
    std::vector<EdgeDistance> distances_;
    bool equalCosts_;
    std::vector<NodeId> marked_; ///< By target edge, the marked ends below it.
    std::vector<NodeId> waiting_;
};

} // namespace regraft::nni
