#include "app/figure/paint.h"

#include "app/figure/italics.h"
#include "app/figure/text_metrics.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <utility>

namespace regraft::app {
namespace {

QPen penFor(const Stroke& stroke) {
    if (stroke.width <= 0)
        return Qt::NoPen;
    return {stroke.colour, stroke.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

class SketchPainter {
public:
    SketchPainter(QPainter& painter, const Sketch& sketch, double pixel)
        : painter_(painter), family_(sketch.fontFamily), pixel_(pixel) {}

    void paint(const Mark& mark) {
        const bool onPixels =
            pixel_ > 0 && (mark.kind == Mark::Line || (mark.kind == Mark::Box && mark.radius == 0));
        if (std::exchange(onPixels_, onPixels) != onPixels)
            painter_.setRenderHint(QPainter::Antialiasing, !onPixels);
        switch (mark.kind) {
        case Mark::Line:
            return paintLine(mark);
        case Mark::Text:
            return paintText(mark);
        case Mark::Connector:
            return paintConnector(mark);
        case Mark::Polyline:
            painter_.setPen(penFor(mark.stroke));
            return painter_.drawPolyline(mark.points);
        case Mark::Polygon:
            painter_.setPen(penFor(mark.stroke));
            painter_.setBrush(mark.fill);
            return painter_.drawConvexPolygon(mark.points);
        case Mark::Box:
            if (mark.radius == 0)
                return fill(QRectF(mark.a, mark.b), mark.fill);
            painter_.setPen(penFor(mark.stroke));
            painter_.setBrush(mark.fill);
            return painter_.drawRoundedRect(QRectF(mark.a, mark.b), mark.radius, mark.radius);
        }
    }

private:
    double snapped(double value) const {
        return pixel_ > 0 ? std::round(value / pixel_) * pixel_ : value;
    }

    void fill(const QRectF& rect, const QColor& colour) {
        if (pixel_ == 0)
            return painter_.fillRect(rect, colour);
        const double left = snapped(rect.left());
        const double top = snapped(rect.top());
        painter_.fillRect(QRectF(left, top, std::max(snapped(rect.right()) - left, pixel_),
                                 std::max(snapped(rect.bottom()) - top, pixel_)),
                          colour);
    }

    /// As rectangles, which is many times faster than stroking. Upright lines have square caps
    /// so that they close the corners; level ones end exactly.
    void paintLine(const Mark& mark) {
        const Stroke& stroke = mark.stroke;
        const double width = std::max(snapped(stroke.width), pixel_);
        const QRectF span = QRectF(mark.a, mark.b).normalized();
        if (span.width() == 0)
            return fill(span.adjusted(-width / 2, -width / 2, width / 2, width / 2), stroke.colour);
        const double top = span.top() - width / 2;
        if (stroke.dash == Stroke::Solid)
            return fill({span.left(), top, span.width(), width}, stroke.colour);
        const auto [dash, gap] = mark.dashes();
        for (long i = 0; i < std::lround((span.width() + gap) / (dash + gap)); ++i)
            fill({span.left() + static_cast<double>(i) * (dash + gap), top, dash, width},
                 stroke.colour);
    }

    void paintConnector(const Mark& mark) {
        QPolygonF points = mark.points;
        if (pixel_ > 0)
            for (QPointF& point : points)
                point.setY(snapped(point.y() - mark.stroke.width / 2) + mark.stroke.width / 2);
        const double middle = (points[1].x() + points[2].x()) / 2;
        QPainterPath path(points[0]);
        path.lineTo(points[1]);
        path.cubicTo({middle, points[1].y()}, {middle, points[2].y()}, points[2]);
        path.lineTo(points[3]);
        painter_.strokePath(
            path, QPen(mark.stroke.colour, mark.stroke.width, Qt::SolidLine, Qt::FlatCap));
    }

    /// Qt's fonts come in whole pixels; other sizes are reached by scaling.
    void paintText(const Mark& mark) {
        const TextStyle& style = mark.textStyle;
        const bool direct = pixel_ > 0 && style.size == std::round(style.size);
        const int size = direct ? static_cast<int>(style.size) : 64;
        const QList<TextRun> runs = style.speciesName ? runsOfSpeciesName(mark.text)
                                                      : QList<TextRun>{{mark.text, style.italic}};
        const auto useFontOf = [&](const TextRun& run) {
            if (const std::tuple font(size, run.italic, style.bold);
                std::exchange(font_, font) != font)
                painter_.setFont(
                    figureFont(family_, {.italic = run.italic, .bold = style.bold}, size));
        };
        const auto advanceOf = [&](const TextRun& run) {
            useFontOf(run);
            return QFontMetricsF(painter_.font(), painter_.device()).horizontalAdvance(run.text);
        };
        QPointF at = direct ? mark.a : QPointF();
        if (style.anchor != TextStyle::Start)
            for (const TextRun& run : runs)
                at.rx() -= advanceOf(run) * (style.anchor == TextStyle::End ? 1 : 0.5);
        painter_.setPen(style.colour);
        const QTransform transform = painter_.transform();
        if (!direct) {
            painter_.translate(mark.a);
            painter_.scale(style.size / size, style.size / size);
        }
        for (const TextRun& run : runs) {
            useFontOf(run);
            painter_.drawText(at, run.text);
            at.rx() += &run == &runs.back() ? 0 : advanceOf(run);
        }
        if (!direct)
            painter_.setTransform(transform);
    }

    QPainter& painter_;
    QString family_;
    double pixel_;
    bool onPixels_ = false;
    std::tuple<int, bool, bool> font_;
};

} // namespace

void paintSketch(QPainter& painter, const Sketch& sketch, double pixel) {
    painter.save();
    painter.fillRect(QRectF({0, 0}, sketch.size), sketch.background);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    SketchPainter marks(painter, sketch, pixel);
    for (const Layer& layer : sketch.layers) {
        if (layer.clip.isNull())
            painter.setClipping(false);
        else if (pixel > 0)
            painter.setClipRect(layer.clip.toRect());
        else
            painter.setClipRect(layer.clip);
        for (const Mark& mark : layer.marks)
            marks.paint(mark);
    }
    painter.restore();
}

} // namespace regraft::app
