#include "app/figure/tree_view.h"

namespace regraft::app {

QColor TreeView::moverColour(NodeId item) const {
    const std::optional<std::size_t> mover = scene().moverOf(item);
    return mover ? look.movers[*mover % look.movers.size()] : QColor();
}

Stroke TreeView::stroke(Ink start, Ink end) const {
    Stroke result = look.stroke(end, side);
    if (start != end)
        result = mixed(look.stroke(start, side), result, time());
    const double thinnest =
        std::min(result.width, isDifference(end) ? 2 * look.finest : look.finest);
    result.width = std::clamp(0.55 * column().pitch, thinnest, result.width);
    return result;
}

} // namespace regraft::app
