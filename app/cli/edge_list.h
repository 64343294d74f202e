#pragma once

#include "engine/io/json_writer.h"
#include "engine/tree/tree.h"

namespace regraft::cli {

/// Tells the inner edges of a tree by their leaves. Every node but the root must stand for one edge
/// of the unrooted tree, as after rehungAtLeaf.
class EdgeList {
public:
    /// If `rooted`, node 1 is the leaf on the root, and each edge is told by its clade. Otherwise
    /// it is told by the side without the first name.
    EdgeList(Tree tree, bool rooted);

    /// The fields `leaves`, `length`, `support` and `name`.
    void writeFields(JsonWriter& json, NodeId edge) const;
    /// One line: the first few names of the smaller side, then the edge's labels.
    std::string describe(NodeId edge) const;

private:
    /// At most `most` names, in the order of the tree.
    std::vector<std::string_view> namesOnSide(NodeId edge, bool below, std::size_t most) const;

    Tree tree_;
    bool rooted_;
    std::vector<NodeId> leaves_;
    std::vector<NodeId> leavesBefore_; ///< By node, and for the end.
    NodeId firstNamed_ = noNode;
};

/// The leaf whose name comes first by its bytes.
NodeId firstLeafByName(const Tree& tree);

} // namespace regraft::cli
