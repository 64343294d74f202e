#pragma once

#include "engine/compare/matched_pair.h"
#include "engine/compare/partition_labeling.h"

#include <optional>

namespace regraft {

/// An AnchoredTree seen from some root. If that is inside an edge, both its children stand for it.
struct HungTree {
    Tree tree;
    std::vector<NodeId> nodeOf; ///< The AnchoredTree's node; noNode for a root inside an edge.
    std::vector<NodeId> edgeOf; ///< The AnchoredTree's edge above the node, or that holds the root.

    bool isHalfEdge(NodeId node) const { return tree.parent(node) == 0 && nodeOf[0] == noNode; }
};

/// Rooted at the point that has no more than half of the leaves in any direction.
HungTree hungAtCentre(const Tree& tree);

/// Two trees with repeated names, rooted at their centres so that equal splits are equal subtrees.
class HungPair {
public:
    using Labels = Sides<std::vector<PartitionLabel>>;

    explicit HungPair(const MatchedPair& pair);

    const HungTree& operator[](Side side) const { return trees_[side]; }

    // Each labels the nodes by a multiset that their subtrees hold, or gives nothing if the whole
    // trees differ in it.

    Labels labelByNames(const Progress& progress) const;
    std::optional<Labels> labelByDegrees(const Progress& progress) const;
    /// `lengths` is by node of the AnchoredTree. Those of leaves do not count.
    std::optional<Labels> labelByLengths(const Sides<std::vector<double>>& lengths,
                                         const Progress& progress) const;

private:
    template <typename Value>
    std::optional<Labels> labelBy(Value value, const Progress& progress) const;

    const MatchedPair& pair_;
    Sides<HungTree> trees_;
};

} // namespace regraft
