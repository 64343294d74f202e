#include "app/figure/tree_view.h"
#include "app/figure/words.h"

namespace regraft::app {
namespace {

/// The trees share these layers.
quint64 keyInColumn(const TreeView& tree, NodeId item, Part part) {
    return quint64{tree.id} << 48U | markKey(item, part);
}

void addRoleBand(const TreeView& tree, const MarkedFinding& finding, const Row& row, Layer& layer) {
    const auto [drawing, node] = tree.scene().origin(row.item);
    std::vector<TaxonClasses::Share> roles =
        finding.roles->sharesOf(tree.side(), *drawing, node, false);
    std::erase_if(roles, [](TaxonClasses::Share share) { return share.of == TaxonClasses::none; });
    if (roles.size() != 1)
        return;
    const Columns::Column& column = tree.column();
    const double em = tree.theme.em;
    const double half = std::min(0.46 * column.pitch, 0.85 * em);
    const QRectF band(QPointF(column.nameX - column.direction * 0.3 * em, row.y - half),
                      QPointF(column.connectorX, row.y + half));
    layer.box(keyInColumn(tree, row.item, Part::Role), band.normalized(), 0.3 * em,
              colourOfRole(roles.front().of, tree.theme));
}

/// Above its edge. Where that is too short, the value stays above and its kind goes below.
void addSupport(const TreeView& tree, NodeId node, const QString& words, Layer& layer) {
    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    const TextStyle style{mixed(theme.only[tree.side()], theme.text, 0.25), 0.88 * theme.em,
                          TextStyle::Middle, false, true};
    const QPointF end = tree.point(node);
    const double start = column.x(tree.place(node).stemX);
    const double length = std::abs(end.x() - start);
    const auto add = [&](Part part, const QString& text, const TextStyle& lettering,
                         double upward) {
        const double width = theme.metrics.width(text, lettering);
        const double fromBorder =
            std::max(std::abs((start + end.x()) / 2 - column.outerX), width / 2);
        const QPointF centre(column.outerX + column.direction * fromBorder,
                             end.y() -
                                 upward * (0.65 * lettering.size + theme.differenceWidth / 2));
        const quint64 key = 2 * keyInColumn(tree, node, part);
        if (width > length)
            layer.box(
                key,
                {centre.x() - width / 2, centre.y() - lettering.size / 2, width, lettering.size},
                0.2 * lettering.size, faded(theme.background, 0.85));
        layer.text(key + 1, centre, text, lettering);
    };
    if (theme.metrics.width(words, style) + theme.em / 2 <= length || !words.contains(u' '))
        return add(Part::Support, words, style, 1);
    add(Part::Name, words.section(u' ', 0, -2), {style.colour, 0.8 * theme.em, TextStyle::Middle},
        -1);
    add(Part::Support, words.section(u' ', -1), style, 1);
}

} // namespace

QColor colourOfRole(std::size_t role, const Theme& theme) {
    if (role == Finding::Subject)
        return mixed(theme.background, theme.text, 0.14);
    return mixed(theme.background,
                 theme.only[role == Finding::LeftPartner ? Side::Left : Side::Right], 0.2);
}

NodeId claimedNode(const TreeView& tree, const FigureData& figureData) {
    const NodeId edge = figureData.finding ? figureData.finding->edges[tree.side()] : noNode;
    const Drawing& drawing = *tree.scene().drawing;
    if (edge == noNode || (tree.id == 0 && tree.viewState.frame->move > 0))
        return noNode;
    const NodeId node = drawing.nodeShowing(edge);
    return node != noNode && drawing[node].edge == edge ? node : noNode;
}

void sketchFinding(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                   Layer& below, Layer& above) {
    if (!figureData.finding)
        return;
    for (const Row& row : rows)
        addRoleBand(tree, *figureData.finding, row, below);
    const NodeId node = claimedNode(tree, figureData);
    if (const std::optional<Message>& support = figureData.finding->supports[tree.side()];
        node != noNode && support)
        addSupport(tree, node, translated(*support), above);
}

} // namespace regraft::app
