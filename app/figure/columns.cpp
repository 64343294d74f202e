#include "app/figure/columns.h"

namespace regraft::app {

Sides<double> widestLabels(const FigureData& figureData, const Theme& theme) {
    Sides<double> widest;
    for (const Side side : bothSides)
        for (const QString& label : figureData.longestLabels[side])
            widest[side] = std::max(widest[side],
                                    theme.metrics.width(theme.spelled(label), theme.nameText(1)));
    return widest;
}

Columns columnsFor(const Theme& theme, const QRectF& area, Band view, Sides<double> rows,
                   Sides<double> widestLabels, bool bothTrees) {
    constexpr double lineSpacing = 1.12;
    const double half = bothTrees ? area.width() / 2 : area.width();
    const double mostForNames = 0.52 * half;
    const double widest = std::max({widestLabels.left, bothTrees ? widestLabels.right : 0.0, 1.0});
    const double pitch = area.height() / view.height() / std::max(rows.left, rows.right);

    // Long names make all names smaller only up to a point; past it they alone shrink.
    const double sizeForWidth = std::clamp(mostForNames / widest, 0.7 * theme.em, theme.em);
    const double size = std::min(sizeForWidth, pitch / lineSpacing);
    // The column narrows smoothly as rows get thinner, so that zooming never jumps.
    const double smallest = std::min(theme.smallestName, sizeForWidth);
    const double presence = std::clamp(4 * size / smallest - 3, 0.0, 1.0);

    Columns columns{area, view};
    for (const Side side : bothSides) {
        const double gap = 0.45 * theme.em;
        const double names = std::min(widestLabels[side] * size, mostForNames) * presence;
        const double bend = !bothTrees ? 0 : theme.style.connectors ? 0.12 * half : theme.em;
        Columns::Column& column = columns.sides[side];
        column.direction = side == Side::Left ? 1 : -1;
        column.rootX = side == Side::Left ? area.left() : area.right();
        column.connectorX = column.rootX + column.direction * (half - bend);
        column.nameX = column.connectorX - column.direction * (names + gap * presence);
        column.tipX = column.nameX - column.direction * gap;
        column.nameSize = size < smallest ? 0 : theme.onScreen ? std::floor(size) : size;
        column.pitch = area.height() / view.height() / rows[side];
    }
    return columns;
}

} // namespace regraft::app
