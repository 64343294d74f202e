#pragma once

#include "engine/compare/comparison.h"
#include "engine/transform/weighted/units.h"

namespace regraft::weighted {

/// One tree's part of a Region. Nodes 0 to ends - 1 are the ends, numbered alike in both trees;
/// the inner nodes follow in preorder. It hangs from end 0, and a node stands for its edge.
struct RegionTree {
    std::vector<NodeId> parent;
    std::vector<Units> length;     ///< The unmatched stretch of the edge.
    std::vector<NodeId> original;  ///< The node of the AnchoredTree that owns the edge.
    std::vector<bool> conflicting; ///< Whether the other tree contradicts the edge's split.

    NodeId size() const { return static_cast<NodeId>(parent.size()); }
};

/// What is left in one piece when the matched stretches are cut out of both trees.
struct Region {
    NodeId ends = 0;
    Sides<RegionTree> trees;
    Units length = 0; ///< The same in both trees.

    bool isOneNode() const {
        return trees.left.size() == ends + 1 && trees.right.size() == ends + 1;
    }
};

/// Two edges with one split are matched where their points have the same length below them.
class MatchedStretches {
public:
    MatchedStretches(const MatchedPair& pair, const Sides<std::vector<Units>>& lengths,
                     const Progress& progress);

    /// Whether a region hangs below this node of the left tree. The root's hangs from the anchor.
    bool startsRegion(NodeId node) const {
        return node == 0 || (matched_.left[node] && !pair_.trees.left.tree.isLeaf(node));
    }
    Region regionBelow(NodeId top);

    /// Takes all that belongs to regions out of the lengths that this was made with.
    void keepMatchedOnly(Sides<std::vector<Units>>& lengths) const;
    /// The left tree's unmatched length if the trees have these lengths.
    Units unmatchedLength(const Sides<std::vector<Units>>& lengths) const;

private:
    std::vector<NodeId> nodesBelow(Side side, NodeId top) const;
    RegionTree regionTree(Side side, NodeId top, const std::vector<NodeId>& nodes, NodeId ends);

    const MatchedPair& pair_;
    Sides<EdgeMatches> edges_;
    Sides<std::vector<bool>> matched_;
    /// The parts of an edge above and below its matched stretch. An unmatched edge is all above.
    Sides<std::vector<Units>> above_;
    Sides<std::vector<Units>> beneath_;
    Sides<std::vector<NodeId>> idInRegion_;
};

} // namespace regraft::weighted
