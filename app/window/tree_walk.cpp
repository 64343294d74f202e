#include "app/window/tree_walk.h"

#include <QKeyEvent>

namespace regraft::app {
namespace {

NodeId firstRowIn(const Drawing& drawing, Band view) {
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        if (drawing.outline.isLeaf(node) && drawing.coordinates[node].y >= view.top * drawing.rows)
            return node;
    return noNode;
}

NodeId neighbouringRow(const Outline& outline, NodeId from, bool upward) {
    for (NodeId node = from; (upward ? --node : ++node) > 0 && node < outline.size();)
        if (outline.isLeaf(node))
            return node;
    return noNode;
}

} // namespace

std::optional<DrawnNode> walk(const Selection& selection, Band view, const QKeyEvent& key) {
    const bool upward = key.key() == Qt::Key_Up;
    const bool vertical = upward || key.key() == Qt::Key_Down;
    const bool shifted = key.modifiers().testFlag(Qt::ShiftModifier);
    if (!vertical && !(shifted && (key.key() == Qt::Key_Left || key.key() == Qt::Key_Right)))
        return std::nullopt;

    DrawnNode drawn = selection.selected().value_or(DrawnNode{});
    const Outline& outline = selection.drawing(drawn.column).outline;
    if (drawn.node == noNode) {
        drawn.node = firstRowIn(selection.drawing(drawn.column), view);
    } else if (!vertical) {
        const std::shared_ptr<const Focus>& focus = selection.selectedFocus();
        if (!focus || focus->column != drawn.column || !focus->otherColumn)
            return std::nullopt;
        drawn = {*focus->otherColumn, focus->counterpart};
    } else if (!shifted) {
        drawn.node = neighbouringRow(outline, drawn.node, upward);
    } else if (upward) {
        drawn.node = outline.nodes[drawn.node].parent;
    } else {
        drawn.node = outline.isLeaf(drawn.node) ? noNode : drawn.node + 1;
    }
    return drawn.node == 0 || drawn.node == noNode ? std::nullopt : std::optional(drawn);
}

} // namespace regraft::app
