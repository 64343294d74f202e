#include "app/figure/tree_view.h"

#include <QLineF>

#include <algorithm>

namespace regraft::app {
namespace {

QPointF pointOf(const TreeView& tree, DrawnArrows::End end) {
    const Placement at = tree.place(end.node);
    const double stem = tree.column().x(at.stemX);
    return {std::lerp(stem, tree.column().x(at.x), end.along), tree.columns.nearY(at.y)};
}

/// Bowed toward the root, away from the names, so that it is never taken for an edge.
QPolygonF bowedPath(QPointF from, QPointF to, double em, double leftmost) {
    const QLineF straight(from, to);
    QPointF normal = QPointF(straight.dy(), -straight.dx()) / std::max(straight.length(), 1e-6);
    normal *= normal.x() > 0 ? -1 : 1;
    QPointF control =
        straight.center() + normal * std::clamp(0.3 * straight.length(), 1.2 * em, 9 * em);
    control.setX(std::max(control.x(), leftmost));
    constexpr int segments = 20;
    QPolygonF points;
    for (int i = 0; i <= segments; ++i) {
        const double t = static_cast<double>(i) / segments;
        points << (1 - t) * (1 - t) * from + 2 * t * (1 - t) * control + t * t * to;
    }
    return points;
}

void addShaftAndHead(const Theme& theme, quint64 key, QPolygonF path, double head,
                     const QColor& colour, Layer& layer) {
    const QPointF tip = path.back();
    while (path.size() > 2 && QLineF(path.back(), tip).length() < head)
        path.pop_back();
    const QPointF back =
        (path.back() - tip) * head / std::max(QLineF(path.back(), tip).length(), 1e-6);
    const QPointF across = 0.42 * QPointF(back.y(), -back.x());
    path << tip + 0.8 * back;
    const double width = 0.5 * theme.differenceWidth;
    layer.polyline(key, path, {faded(theme.background, 0.8), 2.4 * width});
    layer.polyline(key + 1, path, {colour, width});
    layer.polygon(key + 2, QPolygonF({tip, tip + back + across, tip + back - across}), colour,
                  {theme.background, 0.4 * width});
}

} // namespace

std::size_t sketchArrows(const TreeView& tree, Layer& layer) {
    constexpr std::size_t mostArrows = 300;
    constexpr quint64 marksEach = 5;
    const Theme& theme = tree.theme;
    const QRectF& area = tree.columns.area;
    Layer numbers;
    std::vector<QRectF> taken;
    std::size_t incomplete = 0;
    std::size_t drawn = 0;
    for (std::size_t move = 0; move < tree.arrows()->ofMove.size(); ++move) {
        const QPointF from = pointOf(tree, tree.arrows()->ofMove[move].from);
        const QPointF to = pointOf(tree, tree.arrows()->ofMove[move].to);
        const auto inView = [&](QPointF end) {
            return end.y() >= area.top() && end.y() <= area.bottom();
        };
        if (!inView(from) && !inView(to))
            continue;
        if (++drawn > mostArrows) {
            ++incomplete;
            continue;
        }
        const QColor colour = theme.arrowColour(move);
        const QPolygonF path = bowedPath(from, to, theme.em, area.left());
        addShaftAndHead(theme, marksEach * move, path, 0.65 * theme.em, colour, layer);

        // The number sits on the start, or as near it as there is room.
        const QString number = QString::number(move + 1);
        const TextStyle style{theme.background, 0.75 * theme.em, TextStyle::Middle, false, true};
        const QSizeF size(std::max(theme.metrics.width(number, style) + 0.4 * theme.em, theme.em),
                          theme.em);
        const auto boxAt = [&](QPointF at) {
            return QRectF(at - QPointF(size.width(), size.height()) / 2, size);
        };
        const auto last = path.end() - path.size() / 4;
        const auto free = std::find_if(path.begin(), last, [&](QPointF at) {
            return inView(at) && !boxAt(at).contains(to) &&
                   std::ranges::none_of(
                       taken, [&](const QRectF& other) { return other.intersects(boxAt(at)); });
        });
        if (free == last) {
            ++incomplete;
            continue;
        }
        taken.push_back(boxAt(*free));
        numbers.box(marksEach * move + 3, taken.back(), size.height() / 2, colour,
                    {theme.background, 0.6 * theme.lineWidth});
        numbers.text(marksEach * move + 4, *free, number, style);
    }
    std::ranges::move(numbers.marks, std::back_inserter(layer.marks));
    return incomplete;
}

} // namespace regraft::app
