#pragma once

#include "engine/tree/tree.h"

namespace regraft::spr {

/// Rooted trees whose subtrees are cut off and hung elsewhere in constant time.
class LinkedForest {
public:
    explicit LinkedForest(const Tree& tree) : nodes_(tree.size()) {
        for (NodeId node = tree.size(); --node > 0;)
            attach(node, tree.parent(node));
    }

    NodeId size() const { return static_cast<NodeId>(nodes_.size()); }
    /// These three give noNode where there is none.
    NodeId parent(NodeId node) const { return nodes_[node].parent; }
    NodeId firstChild(NodeId node) const { return nodes_[node].firstChild; }
    NodeId nextSibling(NodeId node) const { return nodes_[node].nextSibling; }
    NodeId childCount(NodeId node) const { return nodes_[node].childCount; }

    NodeId addNode() {
        nodes_.emplace_back();
        return size() - 1;
    }

    void attach(NodeId root, NodeId parent) {
        Node& above = nodes_[parent];
        if (above.firstChild != noNode)
            nodes_[above.firstChild].previousSibling = root;
        nodes_[root].parent = parent;
        nodes_[root].previousSibling = noNode;
        nodes_[root].nextSibling = above.firstChild;
        above.firstChild = root;
        ++above.childCount;
    }

    void detach(NodeId child) {
        Node& below = nodes_[child];
        Node& above = nodes_[below.parent];
        (below.previousSibling == noNode ? above.firstChild
                                         : nodes_[below.previousSibling].nextSibling) =
            below.nextSibling;
        if (below.nextSibling != noNode)
            nodes_[below.nextSibling].previousSibling = below.previousSibling;
        --above.childCount;
        below.parent = noNode;
    }

    /// `root` takes the place of `node`, which becomes a root.
    void replace(NodeId node, NodeId root) {
        if (const NodeId above = parent(node); above != noNode) {
            detach(node);
            attach(root, above);
        }
    }

    /// If the node has one child, that takes its place and is returned; else noNode.
    NodeId removeIfUnary(NodeId node) {
        if (childCount(node) != 1)
            return noNode;
        const NodeId child = firstChild(node);
        detach(child);
        replace(node, child);
        return child;
    }

private:
    struct Node {
        NodeId parent = noNode;
        NodeId firstChild = noNode;
        NodeId nextSibling = noNode;
        NodeId previousSibling = noNode;
        NodeId childCount = 0;
    };

    std::vector<Node> nodes_;
};

} // namespace regraft::spr
