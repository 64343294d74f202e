#include "app/window/tree_walk.h"

#include <QKeyEvent>

namespace regraft::app {
namespace {

NodeId firstRowIn(const Drawing& drawing, Band view) {
    for (NodeId node = 1; node < drawing.outline.size(); ++node)
        if (drawing.outline.isLeaf(node) && drawing.poses[node].y >= view.top * drawing.rows)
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

std::optional<Spot> walk(const Selection& selection, Band view, const QKeyEvent& key) {
    const bool upward = key.key() == Qt::Key_Up;
    const bool vertical = upward || key.key() == Qt::Key_Down;
    const bool shifted = key.modifiers().testFlag(Qt::ShiftModifier);
    if (!vertical && !(shifted && (key.key() == Qt::Key_Left || key.key() == Qt::Key_Right)))
        return std::nullopt;

    Spot spot = selection.selected().value_or(Spot{});
    const Outline& outline = selection.drawing(spot.side).outline;
    if (spot.node == noNode) {
        spot.node = firstRowIn(selection.drawing(spot.side), view);
    } else if (!vertical) {
        const std::shared_ptr<const Focus>& focus = selection.selectedFocus();
        spot = {opposite(spot.side),
                focus && focus->side == spot.side ? focus->counterpart : noNode};
    } else if (!shifted) {
        spot.node = neighbouringRow(outline, spot.node, upward);
    } else if (upward) {
        spot.node = outline.nodes[spot.node].parent;
    } else {
        spot.node = outline.isLeaf(spot.node) ? noNode : spot.node + 1;
    }
    return spot.node == 0 || spot.node == noNode ? std::nullopt : std::optional(spot);
}

} // namespace regraft::app
