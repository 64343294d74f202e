#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// An AnchoredTree as seen from the root that it is drawn from: in preorder, top to bottom.
/// Node 0 is that root. It lies on an edge, whose two halves are its children; in a rooted pair
/// it is the anchor, and has one child.
struct Outline {
    struct Node {
        NodeId parent = noNode;
        NodeId size = 1;         ///< The nodes in its subtree.
        NodeId vertex = noNode;  ///< The same node in the AnchoredTree.
        NodeId edge = noNode;    ///< The edge above it, as a node of the AnchoredTree.
        TaxonId taxon = noTaxon; ///< Of a leaf that both trees have.

        /// Whether its taxa are those outside the subtree of `edge`.
        bool turned() const { return vertex != edge; }
    };

    std::vector<Node> nodes;
    RootPlace root;

    NodeId size() const { return static_cast<NodeId>(nodes.size()); }
    NodeId end(NodeId node) const { return node + nodes[node].size; }
    bool isLeaf(NodeId node) const { return nodes[node].size == 1; }
};

/// The position of each taxon from the top.
using Ranks = std::vector<NodeId>;

Outline outlineOf(const AnchoredTree& tree, RootPlace root, bool rooted);

/// The children of every node in ascending order of `key`; equals keep their order.
Outline sortedBy(const Outline& outline, const std::vector<double>& key);

/// Smaller clades above larger ones, or below them.
Outline ladderised(const Outline& outline, bool smallFirst);

Ranks ranksOf(const Outline& outline, TaxonId taxonCount);

/// For each node, the mean rank of its taxa. A node without taxa goes with its parent.
std::vector<double> meanRanks(const Outline& outline, const Ranks& ranks);

/// For each node, the number of its taxa.
std::vector<NodeId> taxonCounts(const Outline& outline);

} // namespace regraft
