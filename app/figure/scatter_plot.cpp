#include "app/figure/scatter_plot.h"

#include "app/figure/words.h"

#include <QSet>

#include <cmath>

namespace regraft::app {
namespace {

/// Where the values lie on the page.
struct Axes {
    QRectF area;
    QRectF range;
    QStringList noteLines;

    Axes(const ScatterPlot& plot, const Theme& theme, QSizeF size)
        : noteLines(
              theme.metrics.wrapped(plot.note, theme.noteText(), size.width() - 2 * theme.em)) {
        const double em = theme.em;
        area = QRectF({0, 0}, size)
                   .adjusted(4 * em, 2.4 * em, -1.5 * em,
                             -(3.6 + 1.3 * static_cast<double>(noteLines.size())) * em);
        area.setSize(area.size().expandedTo({em, em}));
        QPointF low;
        QPointF high(plot.isMap ? 0 : static_cast<double>(plot.treeCount), 0);
        for (const ScatterPlot::Point& point : plot.points) {
            low = {std::min(low.x(), point.at.x()), std::min(low.y(), point.at.y())};
            high = {std::max(high.x(), point.at.x()), std::max(high.y(), point.at.y())};
        }
        range = {low, high};
        if (!plot.isMap) {
            range.setSize({range.width() + 1, range.height() > 0 ? 1.06 * range.height() : 1});
            return;
        }
        const double spread =
            std::max(range.width() / area.width(), range.height() / area.height());
        range.setSize(area.size() * (spread > 0 ? 1.1 * spread : 1 / area.width()));
        range.moveCenter((low + high) / 2);
    }

    QPointF place(QPointF value) const {
        return {area.left() + (value.x() - range.left()) / range.width() * area.width(),
                area.bottom() - (value.y() - range.top()) / range.height() * area.height()};
    }
};

/// Round values between the two, about `count` of them.
std::vector<double> ticksBetween(double low, double high, double count, double finest) {
    const double rough = std::max((high - low) / std::max(count, 2.0), finest);
    const double unit = std::pow(10, std::floor(std::log10(rough)));
    const double step = unit * (rough > 5 * unit   ? 10
                                : rough > 2 * unit ? 5
                                : rough > unit     ? 2
                                                   : 1);
    std::vector<double> ticks;
    for (auto tick = std::llround(std::ceil(low / step)); static_cast<double>(tick) * step <= high;
         ++tick)
        ticks.push_back(static_cast<double>(tick) * step);
    return ticks;
}

void sketchAxes(const ScatterPlot& plot, const Axes& axes, const Theme& theme, Layer& layer) {
    const double em = theme.em;
    const QRectF& area = axes.area;
    const Stroke line{theme.shared, theme.lineWidth};
    const auto text = [&](TextStyle style, TextStyle::Anchor anchor) {
        style.anchor = anchor;
        return style;
    };
    quint64 key = 0;
    for (const double value :
         ticksBetween(axes.range.top(), axes.range.bottom(), area.height() / (3 * em), 0)) {
        const double y = axes.place({0, value}).y();
        layer.line(++key, {area.left(), y}, {area.right(), y},
                   {faded(theme.connector, 0.4), theme.lineWidth});
        layer.text(++key, {area.left() - 0.5 * em, y}, shownNumber(value),
                   text(theme.noteText(), TextStyle::End));
    }
    for (const double value : ticksBetween(axes.range.left(), axes.range.right(),
                                           area.width() / (5 * em), plot.isMap ? 0 : 1)) {
        const double x = axes.place({value, 0}).x();
        layer.line(++key, {x, area.bottom()}, {x, area.bottom() + 0.3 * em}, line);
        layer.text(++key, {x, area.bottom() + em}, shownNumber(value),
                   text(theme.noteText(), TextStyle::Middle));
    }
    layer.line(++key, area.bottomLeft(), area.bottomRight(), line);
    layer.line(++key, area.topLeft(), area.bottomLeft(), line);
    layer.text(++key, {em, 1.2 * em},
               theme.metrics.elided(plot.yTitle, theme.plainText(), area.right() - em),
               theme.plainText());
    double y = area.bottom() + 2.4 * em;
    layer.text(++key, {area.center().x(), y}, plot.xTitle,
               text(theme.plainText(), TextStyle::Middle));
    for (const QString& note : axes.noteLines)
        layer.text(++key, {em, y += 1.3 * em}, note, theme.noteText());
}

} // namespace

Sketch ScatterPlot::sketch(const Theme& theme, QSizeF size,
                           std::optional<std::size_t> marked) const {
    Sketch result{size, theme.background, fromUtf8(theme.style.fontFamily)};
    const Axes axes(*this, theme, size);
    sketchAxes(*this, axes, theme, result.addLayer(QStringLiteral("axes")));
    Layer& dots = result.addLayer(QStringLiteral("trees"));
    Layer& ring = result.addLayer(QStringLiteral("chosen"));
    const double radius = theme.em * (points.size() > 2000  ? 0.12
                                      : points.size() > 100 ? 0.2
                                                            : 0.3);
    const auto around = [](QPointF centre, double reach) {
        return QRectF(centre - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
    };
    const QColor dark = theme.legible(QColor(0x33, 0x22, 0x88));
    QSet<QPair<long, long>> covered;
    for (const Point& point : points) {
        const QPointF centre = axes.place(point.at);
        if (point.tree == marked)
            ring.box(0, around(centre, 0.55 * theme.em), 0.55 * theme.em,
                     faded(theme.selection, 0.35), {theme.text, 1.3 * theme.lineWidth});
        const qsizetype before = covered.size();
        covered.insert({std::lround(centre.x() / radius), std::lround(centre.y() / radius)});
        if (!isMap && covered.size() == before)
            continue;
        const QColor colour =
            point.tree < isBurnIn.size() && isBurnIn[point.tree] ? theme.connector
            : isMap ? mixed(QColor(0xDD, 0xCC, 0x77), dark,
                            static_cast<double>(point.tree) / static_cast<double>(treeCount))
                    : dark;
        dots.box(point.tree, around(centre, radius), radius, faded(colour, 0.8));
    }
    return result;
}

std::optional<std::size_t> ScatterPlot::treeAt(const Theme& theme, QSizeF size,
                                               QPointF position) const {
    const Axes axes(*this, theme, size);
    std::optional<std::size_t> nearest;
    double least = 1.5 * theme.em;
    for (const Point& point : points) {
        const QPointF way = axes.place(point.at) - position;
        if (const double distance = std::hypot(way.x(), way.y()); distance < least) {
            least = distance;
            nearest = point.tree;
        }
    }
    return nearest;
}

} // namespace regraft::app
