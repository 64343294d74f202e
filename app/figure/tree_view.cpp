#include "app/figure/tree_view.h"

namespace regraft::app {

QColor TreeView::moverColour(NodeId item) const {
    const std::optional<std::size_t> mover = scene().moverOf(item);
    return mover ? theme.movers[*mover % theme.movers.size()] : QColor();
}

QColor TreeView::arrowColour(TaxonId taxon) const {
    const std::uint32_t move =
        arrows() != nullptr && taxon != noTaxon ? arrows()->moveOfTaxon[taxon] : noMove;
    return move == noMove ? QColor() : theme.arrowColour(move);
}

Stroke TreeView::stroke(EdgeKind start, EdgeKind end) const {
    Stroke result = theme.stroke(end, side());
    if (start != end)
        result = mixed(theme.stroke(start, side()), result, time());
    const double thinnest =
        std::min(result.width, isDifference(end) ? 2 * theme.finest : theme.finest);
    result.width = std::clamp(0.55 * column().pitch, thinnest, result.width);
    return result;
}

} // namespace regraft::app
