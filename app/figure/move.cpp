#include "app/figure/tree_view.h"

#include <QLineF>

namespace regraft::app {
namespace {

/// The route along the drawn edges: each pair of nodes is joined by an upright line at the one
/// nearer the root, and a level line to the other.
QPolygonF routePoints(const TreeView& tree, const std::vector<NodeId>& route) {
    QPolygonF points{tree.point(route.front())};
    for (std::size_t i = 1; i < route.size(); ++i) {
        const QPointF from = tree.point(route[i - 1]);
        const QPointF to = tree.point(route[i]);
        const QPointF corner =
            to.x() >= from.x() ? QPointF(from.x(), to.y()) : QPointF(to.x(), from.y());
        // Passing from one child of a node to another never detours to the node's own height.
        if (points.size() > 1 && points.end()[-2].x() == corner.x())
            points.back() = corner;
        points << corner << to;
    }
    return points;
}

/// The first `share` of the line's length. The later points are moved to its end and not dropped,
/// so that an animated SVG can blend one moment into the next.
QPolygonF leadingPart(QPolygonF points, double share) {
    double total = 0;
    for (qsizetype i = 1; i < points.size(); ++i)
        total += QLineF(points[i - 1], points[i]).length();
    double left = share * total;
    for (qsizetype i = 1; i < points.size() && share < 1; ++i) {
        const QLineF segment(points[i - 1], points[i]);
        if (segment.length() > left)
            points[i] = segment.pointAt(left / segment.length());
        left = std::max(left - segment.length(), 0.0);
    }
    return points;
}

void addBackdrop(const TreeView& tree, std::size_t mover, Layer& backdrop) {
    const Theme& theme = tree.theme;
    const ItemGroup group = tree.scene().movers[mover];
    if (group.inverted)
        return;
    const Band span = tree.scene().moverSpan(mover, tree.time());
    const double half = std::clamp(tree.column().pitch / 2, 0.2 * theme.em, 0.8 * theme.em);
    const Placement top = tree.place(group.top);
    const double left = std::min(tree.column().x(top.x), tree.column().tipX) - 0.5 * theme.em;
    const QRectF box(QPointF(left, tree.columns.nearY(span.top) - half),
                     QPointF(tree.column().connectorX, tree.columns.nearY(span.bottom) + half));
    const QColor colour = theme.movers[mover % theme.movers.size()];
    backdrop.box(mover, box, 0.35 * theme.em, faded(colour, 0.13 * tree.viewState.phase.glow));
}

void addRoute(const TreeView& tree, quint64 key, const QPolygonF& route, const QColor& colour,
              Layer& layer) {
    const Theme& theme = tree.theme;
    const Phase phase = tree.viewState.phase;
    layer.polyline(key, leadingPart(route, phase.trace),
                   {faded(colour, 0.33 * phase.glow), theme.differenceWidth + 0.5 * theme.em});
}

void addDot(const TreeView& tree, quint64 key, QPointF centre, QColor fill, QColor rim,
            Layer& layer) {
    const double radius = 0.32 * tree.theme.em;
    const double glow = tree.viewState.phase.glow;
    layer.box(key, QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius), radius,
              faded(fill, glow), {faded(rim, glow), 1.4 * tree.theme.lineWidth});
}

} // namespace

void sketchMove(const TreeView& tree, Layer& layer, Layer& backdrop, Layer& above) {
    const Scene& scene = tree.scene();
    for (std::size_t mover = 0; mover < scene.movers.size(); ++mover)
        addBackdrop(tree, mover, backdrop);

    constexpr std::size_t mostEdges = 2000;
    const std::size_t stride = scene.movingEdges.size() / mostEdges + 1;
    for (NodeId i = 0; i < scene.movingEdges.size(); ++i) {
        const MovingEdge& edge = scene.movingEdges[i];
        if (i % stride != 0 && !edge.mover)
            continue;
        const QPolygonF route = routePoints(tree, edge.route);
        const QPointF travelling = leadingPart(route, tree.time()).back();
        const QPointF fixed = tree.point(edge.fixedEnd);
        const auto [inner, outer] = travelling.x() <= fixed.x() ? std::pair(travelling, fixed)
                                                                : std::pair(fixed, travelling);
        const QPointF corner(inner.x(), outer.y());
        Stroke level = tree.stroke(edge.startKind, edge.endKind);
        Stroke upright =
            tree.stroke(edge.startKind == EdgeKind::None ? EdgeKind::None : EdgeKind::Shared,
                        edge.endKind == EdgeKind::None ? EdgeKind::None : EdgeKind::Shared);
        const QColor colour = tree.theme.movers[edge.mover.value_or(0) % tree.theme.movers.size()];
        if (edge.mover || edge.withinMover) {
            const Stroke lit{colour, 2 * tree.theme.lineWidth};
            upright = mixed(upright, lit, tree.viewState.phase.glow);
            if (!isDifference(edge.endKind))
                level = mixed(level, lit, tree.viewState.phase.glow);
        }
        Layer& target = edge.mover || edge.withinMover ? above : layer;
        target.line(markKey(i, Part::MovingBar), inner, corner, upright);
        target.line(markKey(i, Part::MovingStem), corner, outer, level);
        if (edge.mover) {
            constexpr quint64 firstKey = 1ULL << 48;
            addRoute(tree, firstKey + i, route, colour, backdrop);
            addDot(tree, firstKey + i, route.front(), tree.theme.background, colour, above);
            addDot(tree, 2 * firstKey + i, travelling, colour, colour, above);
        }
    }
}

} // namespace regraft::app
