#pragma once

#include "engine/transform/plan.h"

namespace regraft {

/// By how much two lengths or costs of a plan may differ and count as equal, given its lengths.
double roundingSlack(const std::vector<double>& lengths);

/// An unrooted tree that steps change in place, each in time proportional to its path.
/// It hangs from the anchor leaf, so every other node has a parent.
class Replay {
    struct Node {
        NodeId parent = noNode;
        NodeId firstChild = noNode;
        NodeId nextSibling = noNode;
        NodeId previousSibling = noNode;
        NodeId degree = 0;
        double length = 0;
    };

public:
    /// What a step changed.
    class Undo {
        friend class Replay;
        std::vector<std::pair<NodeId, Node>> before_;
    };

    /// The current tree as a value: shape, taxa and (if weighted) lengths, but no labels.
    struct Snapshot {
        AnchoredTree tree;
        std::vector<NodeId> idOf; ///< For each of its nodes, the id that the steps use.
    };

    /// `lengths` is Plan::lengths.left; where it is empty, every edge counts 1.
    explicit Replay(const AnchoredTree& start, const std::vector<double>& lengths = {});

    /// These return the cost of the step. If it does not fit the tree they throw Error and change
    /// nothing.
    double apply(const Transfer& step, Undo* undo = nullptr);
    double apply(const Interchange& step, Undo* undo = nullptr);
    /// Under Operation::Spr the cost is the one that the step states; verifyPlan checks that.
    double apply(const Plan& plan, std::size_t step, Undo* undo = nullptr);
    /// Takes back the last step applied.
    void undo(const Undo& undo);

    /// One more than the highest id so far.
    NodeId idLimit() const { return static_cast<NodeId>(nodes_.size()); }
    /// 0 for an id that is not in the tree.
    NodeId degree(NodeId node) const { return node < idLimit() ? nodes_[node].degree : 0; }
    /// These three give noNode where there is none.
    NodeId parent(NodeId node) const { return nodes_[node].parent; }
    NodeId firstChild(NodeId node) const { return nodes_[node].firstChild; }
    NodeId nextSibling(NodeId node) const { return nodes_[node].nextSibling; }
    bool adjacent(NodeId a, NodeId b) const {
        return degree(a) > 0 && degree(b) > 0 && (parent(a) == b || parent(b) == a);
    }
    /// Of the edge between two neighbours.
    double length(NodeId a, NodeId b) const { return nodes_[parent(a) == b ? a : b].length; }
    TaxonId taxon(NodeId node) const { return node < taxonOf_.size() ? taxonOf_[node] : noTaxon; }

    Snapshot snapshot() const;

private:
    void requireFit(const Transfer& step) const;
    Node& edit(NodeId node);
    void link(NodeId child, NodeId parent, double length);
    double unlink(NodeId child);
    void splitEdge(NodeId from, NodeId toward, NodeId newNode, double offset);
    void moveStem(NodeId subtree, NodeId from, NodeId to);
    void removeIfUnary(NodeId node);

    std::vector<Node> nodes_;
    std::vector<TaxonId> taxonOf_;
    bool weighted_;
    double slack_;
    Undo* recording_ = nullptr;
};

/// Replays the plan and throws Error unless every step fits, costs what it says, and the last
/// tree has the splits of the right one. Under Operation::Spr it checks the rules given there.
void verifyPlan(const MatchedPair& pair, const Plan& plan,
                const Progress& progress = Progress::unwatched());

} // namespace regraft
