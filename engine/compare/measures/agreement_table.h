#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// A rooted tree that is a part of an induced subtree, or all of it seen from some point: a node
/// of that subtree, by its place in preorder, and one of four kinds.
using View = std::uint32_t;

enum class ViewKind : std::uint8_t {
    Below,    ///< The node's clade.
    Above,    ///< Everything else, rooted at the node's parent.
    FromEdge, ///< Everything, rooted inside the edge above the node.
    FromNode, ///< Everything, rooted at the node, which is not an end.
};
inline constexpr NodeId viewKinds = 4;

constexpr View viewOf(NodeId place, ViewKind kind) {
    return place * viewKinds + static_cast<NodeId>(kind);
}
constexpr NodeId placeOf(View view) {
    return view / viewKinds;
}
constexpr ViewKind kindOf(View view) {
    return static_cast<ViewKind>(view % viewKinds);
}

inline constexpr View emptyView = viewOf(0, ViewKind::Above);
inline constexpr View rootedView = viewOf(0, ViewKind::Below);

/// For one clade of a region: the subtree that its ends induce in the other tree, and for each view
/// of that the greatest weight of ends on which the clade and the view agree as rooted trees.
struct AgreementTable {
    std::vector<NodeId> nodes;  ///< Of the other tree, in preorder.
    std::vector<NodeId> weight; ///< By view.

    bool empty() const { return nodes.empty(); }
};

} // namespace regraft
