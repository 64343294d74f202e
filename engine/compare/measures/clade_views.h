#pragma once

#include "engine/compare/measures/agreement_table.h"

namespace regraft {

/// An end of a region, as a node of the other tree, and the most taxa that agree beyond it.
struct WeightedEnd {
    NodeId node = noNode;
    NodeId weight = 0;
};

/// What each child of a clade can keep in each view of the clade's induced subtree. The children
/// are tables, or single ends; of those only the heaviest in a view can matter.
class CladeViews {
public:
    /// `nodes` are those that the ends of all children induce in `other`.
    void assign(const Tree& other, std::span<const NodeId> nodes,
                std::span<const AgreementTable* const> children, std::span<const WeightedEnd> ends);

    NodeId size() const { return static_cast<NodeId>(parent_.size()); }
    bool isEnd(NodeId place) const { return subtreeEnd_[place] == place + 1; }
    Tree::Children childrenOf(NodeId place) const { return {subtreeEnd_.data(), place}; }
    /// The views that hang on the root of `view`.
    void branchesOf(View view, std::vector<View>& branches) const;

    NodeId childCount() const { return static_cast<NodeId>(children_.size()); }
    /// The view of the child's own table that is left when `view` is cut down to its ends.
    View viewIn(NodeId child, View view) const {
        const Projection& projection = projections_[std::size_t{child} * size() + placeOf(view)];
        const ViewKind kind = kindOf(view);
        if (projection.hasEndsBelow != 0 && kind != ViewKind::FromNode)
            return viewOf(placeOf(projection.whole), kind);
        return kind == ViewKind::Below ? emptyView : projection.whole;
    }
    NodeId weightIn(NodeId child, View view) const {
        return children_[child]->weight[viewIn(child, view)];
    }
    bool hasSingleEnds() const { return !heaviestEnd_.empty(); }
    /// For a view Below or Above.
    WeightedEnd heaviestEnd(View view) const {
        return hasSingleEnds() ? heaviestEnd_[view] : WeightedEnd{};
    }

private:
    /// How the ends of one child look from one node. There may be very many, hence the bits.
    struct Projection {
        View whole : 31; ///< If it has ends below the node, this is at the top of those.
        View hasEndsBelow : 1;
    };

    void project(const Tree& other, std::span<const NodeId> nodes, NodeId child);
    void placeEnds(std::span<const NodeId> nodes, std::span<const WeightedEnd> ends);

    std::vector<NodeId> parent_;
    std::vector<NodeId> subtreeEnd_;
    std::vector<const AgreementTable*> children_;
    std::vector<Projection> projections_;
    std::vector<WeightedEnd> heaviestEnd_;
};

} // namespace regraft
