#include "app/figure/sketch.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace regraft::app {

std::pair<double, double> Mark::dashes() const {
    const double dot = std::min(stroke.width, 1.0);
    const bool dashed = stroke.dash == Stroke::Dashed;
    const double dash = dashed ? 1.3 * stroke.width : dot;
    const double gap = dashed ? 0.8 * stroke.width : std::max(0.6 * stroke.width, 2 * dot);
    const double length = std::abs(b.x() - a.x());
    const double count = std::max(std::round((length + gap) / (dash + gap)), 2.0);
    const double stretch = length / (count * (dash + gap) - gap);
    return {dash * stretch, gap * stretch};
}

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

void Layer::pie(quint64 key, QPointF centre, double radius, const std::vector<PieSlice>& slices,
                const Stroke& rim) {
    constexpr double fullTurn = 2 * std::numbers::pi;
    constexpr double cornersInTurn = 48;
    if (slices.empty())
        return;
    double total = 0;
    for (const PieSlice& slice : slices)
        total += slice.weight;
    // The largest slice is a disc under the others, which leaves no seam where it ends.
    const PieSlice& largest = *std::ranges::max_element(slices, {}, &PieSlice::weight);
    const QRectF disc(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    box(key, disc.adjusted(-rim.width, -rim.width, rim.width, rim.width), radius + rim.width,
        rim.colour);
    double start = 0;
    box(++key, disc, radius, largest.colour);
    for (const PieSlice& slice : slices) {
        const double share = slice.weight / total;
        if (&slice != &largest && share > 0) {
            const int corners = static_cast<int>(std::ceil(share * cornersInTurn));
            QPolygonF points{centre};
            for (int corner = 0; corner <= corners; ++corner) {
                const double angle = fullTurn * (start + share * corner / corners);
                points << centre + radius * QPointF(std::sin(angle), -std::cos(angle));
            }
            polygon(++key, std::move(points), slice.colour, {});
        }
        start += share;
    }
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

void Sketch::place(const Sketch& other, QPointF corner) {
    for (const Layer& original : other.layers) {
        Layer& layer = layers.emplace_back(original);
        layer.clip.translate(corner);
        for (Mark& mark : layer.marks) {
            mark.a += corner;
            mark.b += corner;
            mark.points.translate(corner);
        }
    }
}

} // namespace regraft::app
