#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// Lowest common ancestors in constant time, after linear preparation.
class AncestorIndex {
public:
    explicit AncestorIndex(Tree tree);

    NodeId commonAncestor(NodeId a, NodeId b) const;

private:
    NodeId lowestParentIn(NodeId first, NodeId end) const;

    Tree tree_;
    /// [level][block]: the lowest parent id in 2^level blocks of nodes.
    std::vector<std::vector<NodeId>> lowestParent_;
};

} // namespace regraft
