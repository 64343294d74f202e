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
                   const ColumnNeeds& needs, bool bothTrees) {
    const Sides<double>& widestLabels = needs.widestLabels;
    constexpr double lineSpacing = 1.12;
    const double half = area.width() * (needs.namesOnce ? 0.82 : bothTrees ? 0.5 : 1);
    const double marks = std::min(needs.marks, 0.4 * half);
    const double margin = std::min(needs.shadeLabels, 0.25 * half);
    const double mostForNames = (needs.namesOnce ? 0.74 : 0.52) * (half - marks - margin);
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
        const double bend = !bothTrees || needs.namesOnce ? 0
                            : theme.style.connectors      ? 0.12 * half
                                                          : theme.em;
        Columns::Column& column = columns.sides[side];
        column.direction = side == Side::Left ? 1 : -1;
        column.rootX = side == Side::Left ? area.left() + margin : area.right() - margin;
        column.connectorX = column.rootX + column.direction * (half - margin - bend);
        column.nameX = column.connectorX - column.direction * (names + gap * presence);
        column.tipX = column.nameX - column.direction * (gap + marks);
        column.nameSize = size < smallest ? 0 : theme.onScreen ? std::floor(size) : size;
        column.pitch = area.height() / view.height() / rows[side];
    }
    if (needs.namesOnce) {
        Columns::Column& right = columns.sides.right;
        right.tipX = right.nameX = right.connectorX = columns.sides.left.connectorX;
        right.nameSize = 0;
    }
    return columns;
}

} // namespace regraft::app
