#include "app/figure/tree_view.h"

namespace regraft::app {

std::vector<PieSlice> slicesOf(const EdgeCounts& counts, std::size_t trees, const Theme& theme) {
    // From Okabe and Ito's palette, but for the two colours of the edges.
    return {{QColor(0x00, 0x9E, 0x73), 1.0 * counts.concordant},
            {QColor(0xE6, 0x9F, 0x00), 1.0 * counts.alternatives[0]},
            {QColor(0xF0, 0xE4, 0x42), 1.0 * counts.alternatives[1]},
            {theme.legible(QColor(0x88, 0x22, 0x55)), 1.0 * counts.conflicting},
            {mixed(theme.connector, theme.background, 0.35),
             static_cast<double>(trees - counts.concordant - counts.against())}};
}

double radiusOfPies(const TreeView& tree) {
    const Columns::Column& column = tree.column();
    // Where branches are short, pies of the usual size would hide them.
    std::vector<double> lengths;
    const Drawing& drawing = *tree.scene().drawing;
    for (NodeId node = 1; node < drawing.outline.size(); node += drawing.outline.size() / 500 + 1)
        if (const Coordinates& at = drawing.coordinates[node];
            !drawing.outline.isLeaf(node) && at.x != at.stemX)
            lengths.push_back(std::abs(column.x(at.x) - column.x(at.stemX)));
    std::ranges::sort(lengths);
    const double usual = std::min(0.6 * column.pitch, 0.78 * tree.theme.em);
    return lengths.empty() ? usual
                           : std::clamp(0.38 * lengths[lengths.size() / 4], 0.55 * usual, usual);
}

QPointF usualPlaceOfPie(const TreeView& tree, NodeId item, double radius) {
    const QPointF node = tree.point(item);
    const double length = node.x() - tree.column().x(tree.place(item).stemX);
    return node - QPointF(std::clamp(length / 2, 0.0, 1.5 * radius), 0);
}

NodeId sketchPies(const TreeView& tree, const DrawnCounts& counts, Layer& layer) {
    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    const double radius = radiusOfPies(tree);
    const Band view = tree.columns.view;
    std::vector<NodeId> items;
    const auto consider = [&](NodeId item) {
        const Placement at = tree.place(item);
        if (counts.at(item) != nullptr && at.y >= view.top && at.y <= view.bottom &&
            column.shows(at.x, at.x))
            items.push_back(item);
    };
    tree.scene().visit(tree.time(), view, 0, consider, [](const MergedNodes&) {});
    std::ranges::stable_sort(items, std::greater(),
                             [&](NodeId item) { return counts.at(item)->against(); });

    std::vector<QPointF> taken;
    for (const NodeId item : items) {
        const QPointF usual = usualPlaceOfPie(tree, item, radius);
        // Where another is in the way, further back along its edge.
        for (double back = 0; back <= usual.x() - column.x(tree.place(item).stemX);
             back += radius / 2) {
            const QPointF centre = usual - QPointF(back, 0);
            if (std::ranges::any_of(taken, [&](QPointF other) {
                    return QPointF::dotProduct(centre - other, centre - other) <
                           3.3 * radius * radius;
                }))
                continue;
            taken.push_back(centre);
            layer.pie(quint64{item} << 8U, centre, radius,
                      slicesOf(*counts.at(item), counts.concordance->whole(), theme),
                      {theme.background, 0.8 * theme.lineWidth});
            break;
        }
    }
    return static_cast<NodeId>(items.size() - taken.size());
}

} // namespace regraft::app
