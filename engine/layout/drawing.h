#pragma once

#include "engine/layout/folds.h"
#include "engine/layout/outline.h"

namespace regraft {

/// Where the lines of one node lie. x runs from 0 at the root to 1 at the names; y counts rows.
struct Coordinates {
    float stemX = 0; ///< Its edge is the level line from here to `x`.
    float x = 0;
    float tipX = 0; ///< The far side of a folded clade; otherwise `x`.
    float y = 0;
    float top = 0; ///< The upright line that joins its children.
    float bottom = 0;
};

/// One tree with coordinates. A folded clade is a single node here, and takes one row.
struct Drawing {
    std::shared_ptr<const AnchoredTree> source;
    Outline outline; ///< A folded clade has its lowest taxon as `taxon`.
    std::vector<Coordinates> coordinates;
    std::vector<NodeId> taxonCounts;
    std::vector<NodeId> rowNodeOf; ///< By taxon: its leaf, or the folded clade that hides it.
    NodeId rows = 0;
    double extent = 0; ///< The length that x = 1 stands for; 0 in a cladogram.
    FoldMarks folds;

    const Outline::Node& operator[](NodeId node) const { return outline.nodes[node]; }
    /// What a leaf stands for in a pair that is reduced to groups; else null.
    const LeafGroup* groupAt(NodeId node) const {
        const bool isLeaf = node > 0 && source->groups && source->tree.isLeaf((*this)[node].vertex);
        return isLeaf ? &(*source->groups)[(*this)[node].taxon] : nullptr;
    }
    /// Whether it is a group that is no clade of this tree.
    bool isScatteredGroup(NodeId node) const {
        return groupAt(node) != nullptr && !groupAt(node)->isClade;
    }
    Fold foldAt(NodeId node) const {
        return folds.ofNodes.empty() ? Fold::None : folds.ofNodes[node];
    }
    /// Whether it is a row of several taxa: a folded clade, or a group.
    bool isFolded(NodeId node) const {
        return outline.isLeaf(node) && foldAt(node) != Fold::Leaf &&
               (!source->tree.isLeaf((*this)[node].vertex) ||
                (groupAt(node) != nullptr && groupAt(node)->size > 1));
    }
    /// The label of a leaf, or the name of the clade below a node if it has one.
    std::string_view name(NodeId node) const;
    /// Whether `taxon` is below `node`, hidden or not.
    bool holds(NodeId node, TaxonId taxon) const;
    /// The node under the edge that stands for `edge` of the source, or the fold that hides it.
    NodeId nodeShowing(NodeId edge) const;
    /// The highest edge that has `taxon` and at most `size` taxa below it; its row at least.
    NodeId cladeAround(TaxonId taxon, NodeId size) const;
};

/// The distance from the root to the farthest leaf. Missing and negative lengths count as zero,
/// and so does a distance too large or too small to divide by.
double depthOf(const AnchoredTree& tree, const Outline& outline);

/// `folds` are by node of the outline. An `extent` of 0 gives a cladogram, in which
/// `longEdge` is drawn long enough for a label.
Drawing draw(std::shared_ptr<const AnchoredTree> tree, const Outline& outline,
             const FoldMarks& folds, double extent, NodeId longEdge = noNode);

} // namespace regraft
