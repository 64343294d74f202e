#include "app/figure/sketch.h"

namespace regraft::app {

void Layer::line(quint64 key, QPointF from, QPointF to, const Stroke& stroke) {
    if (from != to && stroke.colour.alpha() > 0)
        marks.push_back({.kind = Mark::Line, .key = key, .a = from, .b = to, .stroke = stroke});
}

void Layer::polyline(quint64 key, QPolygonF points, const Stroke& stroke) {
    if (stroke.colour.alpha() > 0)
        marks.push_back(
            {.kind = Mark::Polyline, .key = key, .points = std::move(points), .stroke = stroke});
}

void Layer::connector(quint64 key, QPolygonF points, const Stroke& stroke) {
    marks.push_back(
        {.kind = Mark::Connector, .key = key, .points = std::move(points), .stroke = stroke});
}

void Layer::polygon(quint64 key, QPolygonF points, QColor fill, const Stroke& stroke) {
    marks.push_back({.kind = Mark::Polygon,
                     .key = key,
                     .points = std::move(points),
                     .stroke = stroke,
                     .fill = fill});
}

void Layer::box(quint64 key, const QRectF& rect, double radius, QColor fill, const Stroke& stroke) {
    if (fill.alpha() > 0)
        marks.push_back({.kind = Mark::Box,
                         .key = key,
                         .a = rect.topLeft(),
                         .b = rect.bottomRight(),
                         .radius = radius,
                         .stroke = stroke,
                         .fill = fill});
}

void Layer::text(quint64 key, QPointF at, QString text, const TextStyle& style) {
    // An explicit baseline: SVG viewers disagree about dominant-baseline.
    constexpr double halfCapHeight = 0.35;
    if (!text.isEmpty() && style.colour.alpha() > 0)
        marks.push_back({.kind = Mark::Text,
                         .key = key,
                         .a = {at.x(), at.y() + halfCapHeight * style.size},
                         .text = std::move(text),
                         .textStyle = style});
}

} // namespace regraft::app
