#include "app/figure/hit_test.h"

namespace regraft::app {

NodeId nodeAt(const TreeView& tree, QPointF point) {
    const Columns& columns = tree.columns;
    const Drawing& drawing = *tree.scene().drawing;
    const double reach = 0.6 * tree.theme.em;
    if (point.y() < columns.area.top() || point.y() > columns.area.bottom())
        return noNode;
    NodeId nearest = noNode;
    double least = reach;
    const auto consider = [&](NodeId item) {
        if (item == 0 || item >= drawing.outline.size())
            return;
        const Placement at = tree.place(item);
        const double start = tree.column().x(at.stemX);
        const double end =
            drawing.outline.isLeaf(item) ? tree.column().connectorX : tree.column().x(at.x);
        const double x = std::clamp(point.x(), std::min(start, end), std::max(start, end));
        const double distance = std::hypot(point.x() - x, point.y() - columns.y(at.y));
        if (distance < least) {
            least = distance;
            nearest = item;
        }
    };
    tree.scene().visit(tree.time(),
                       {columns.treeY(point.y() - reach), columns.treeY(point.y() + reach)},
                       columns.view.height() / columns.area.height(), consider,
                       [&](const MergedNodes& merged) { consider(merged.firstItem); });
    return nearest;
}

} // namespace regraft::app
