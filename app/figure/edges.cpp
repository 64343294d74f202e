#include "app/figure/merged_lines.h"

namespace regraft::app {
namespace {

class EdgeSketcher {
public:
    EdgeSketcher(const TreeView& tree, Layer& layer, Layer& below, Layer& above)
        : tree_(tree), scene_(tree.scene()), theme_(tree.theme), layer_(layer), below_(below),
          above_(above), merging_(tree.column().pitch < theme_.finest), merged_(tree) {}

    std::vector<Row> sketch() && {
        const Columns& columns = tree_.columns;
        const double margin = columns.view.height() * theme_.em / columns.area.height();
        scene_.visit(
            tree_.time(), {columns.view.top - margin, columns.view.bottom + margin},
            columns.view.height() * merged_.rowHeight() / columns.area.height(),
            [this](NodeId item) { addItem(item); },
            [this](const MergedNodes& merged) { addMerged(merged); });
        merged_.sketch(layer_);
        std::ranges::move(onTop_.marks, std::back_inserter(layer_.marks));
        std::ranges::sort(rows_, {}, &Row::y);
        return std::move(rows_);
    }

private:
    void addMerged(const MergedNodes& merged) {
        const Outline& outline = scene_.drawing->outline;
        if (merged_.add(merged) && merged.firstItem < outline.size())
            rows_.push_back(
                {outline.end(merged.firstItem) - 1, tree_.columns.y(merged.band.bottom)});
    }

    void addItem(NodeId item) {
        const Placement at = tree_.place(item);
        const auto [drawing, node] = scene_.origin(item);
        const QColor mover = tree_.moverColour(item);
        const auto lit = [&](Stroke stroke) {
            if (mover.isValid())
                stroke = mixed(stroke, {mover, stroke.width + 0.6 * theme_.lineWidth},
                               tree_.viewState.phase.glow);
            return stroke;
        };
        Layer& layer = mover.isValid() ? above_ : layer_;
        const NodeKind start = scene_.startKind(item);
        const NodeKind end = scene_.kinds[item];
        const QRectF& area = tree_.columns.area;
        const auto barY = [&](double y) {
            return std::clamp(tree_.columns.y(y), area.top() - theme_.em,
                              area.bottom() + theme_.em);
        };
        const double y = tree_.columns.y(at.y);
        if ((!merging_ || barY(at.bottom) - barY(at.top) > theme_.finest) &&
            tree_.column().shows(at.x, at.x)) {
            const double x = tree_.column().x(at.x);
            const EdgeKind bar =
                end.edge == EdgeKind::Unmatched ? EdgeKind::Unmatched : EdgeKind::Shared;
            layer.line(markKey(item, Part::Bar), {x, barY(at.top)}, {x, barY(at.bottom)},
                       lit(tree_.stroke(bar, bar)));
        }
        if (y < area.top() - theme_.em || y > area.bottom() + theme_.em)
            return;
        if (merging_) {
            const bool differs = isDifference(end.edge) || end.hidesDifferences;
            return addMerged(
                {{at.y, at.y}, at.stemX, at.tipX, at.stemX, at.tipX, item, 1, differs ? 1U : 0U});
        }
        if (drawing->outline.isLeaf(node))
            rows_.push_back({item, y});
        if (!tree_.column().shows(at.stemX, at.tipX))
            return;
        if (scene_.hasOwnStem(item)) {
            const bool differs = isDifference(start.edge) || isDifference(end.edge);
            const Stroke stroke = tree_.stroke(start.edge, end.edge);
            addStem(item, at, differs ? stroke : lit(stroke),
                    differs && !mover.isValid() ? onTop_ : layer);
        }
        if (drawing->isFolded(node))
            addFold(item, at, lit(tree_.stroke(EdgeKind::Shared, EdgeKind::Shared)), layer);
        if (const Focus* focus = tree_.focus();
            focus && node > 0 && drawing == scene_.drawing.get())
            addHalo(*focus, item, at);
    }

    void addStem(NodeId item, const Placement& at, const Stroke& stroke, Layer& layer) const {
        const QPointF from = tree_.point(at.stemX, at.y);
        QPointF to = tree_.point(at.x, at.y);
        // A differing edge of next to no length must still be seen.
        const double shortest = (stroke.dash == Stroke::Solid ? 1.3 : 1.8) * stroke.width;
        if (isDifference(scene_.kinds[item].edge) && std::abs(to.x() - from.x()) < shortest)
            to.setX(from.x() + tree_.column().direction * shortest);
        layer.line(markKey(item, Part::Stem), from, to, stroke);
    }

    void addFold(NodeId item, const Placement& at, Stroke outline, Layer& layer) const {
        const double hiding =
            std::lerp(scene_.startKind(item).hidesDifferences ? 1.0 : 0.0,
                      scene_.kinds[item].hidesDifferences ? 1.0 : 0.0, tree_.time());
        outline.colour = mixed(outline.colour, theme_.only[tree_.side()], hiding);
        const QPointF apex = tree_.point(at.x, at.y);
        const double half = std::min(0.38 * tree_.column().pitch, 0.5 * theme_.em);
        const double base = tree_.column().x(at.tipX);
        const QColor fill = mixed(outline.colour, theme_.background, 0.7 - 0.45 * hiding);
        if (const auto [drawing, node] = scene_.origin(item); drawing->isScatteredGroup(node))
            return layer.box(
                markKey(item, Part::Fold),
                QRectF(QPointF(apex.x(), apex.y() - half), QPointF(base, apex.y() + half))
                    .normalized(),
                half, mixed(fill, theme_.background, 0.75), outline);
        // Too thin to be seen as a triangle, it is a line, which is much quicker to paint.
        if (half < 1.5 * theme_.finest)
            return layer.line(markKey(item, Part::ThinFold), apex, {base, apex.y()},
                              {mixed(fill, outline.colour, 0.5), 1.5 * half});
        layer.polygon(markKey(item, Part::Fold),
                      QPolygonF({apex, {base, apex.y() - half}, {base, apex.y() + half}}), fill,
                      half > 2 * theme_.finest ? outline : Stroke{});
    }

    void addHalo(const Focus& focus, NodeId item, const Placement& at) const {
        const NodeId edge = (*scene_.drawing)[item].edge;
        const bool own = tree_.id == focus.column;
        if (!own && tree_.id != focus.otherColumn)
            return;
        const bool chosen = own ? item == focus.node : edge == focus.inOther.closest;
        const bool conflicts =
            !own && focus.inOther.conflictCount > 0 && focus.inOther.conflicts[edge];
        if (!chosen && !conflicts)
            return;
        const double reach = 0.42 * theme_.em;
        const QRectF box =
            QRectF(tree_.point(at.stemX, at.y), tree_.point(at.x, at.y)).normalized();
        below_.box(markKey(item, Part::Halo), box.adjusted(-reach, -reach, reach, reach), reach,
                   chosen ? faded(theme_.selection, 0.75) : faded(theme_.only[tree_.side()], 0.3));
    }

    const TreeView& tree_;
    const Scene& scene_;
    const Theme& theme_;
    Layer& layer_;
    Layer& below_;
    Layer& above_;
    Layer onTop_;
    bool merging_;
    MergedLines merged_;

    std::vector<Row> rows_;
};

} // namespace

std::vector<Row> sketchEdges(const TreeView& tree, Layer& layer, Layer& below, Layer& above) {
    return EdgeSketcher(tree, layer, below, above).sketch();
}

} // namespace regraft::app
