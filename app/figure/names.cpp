#include "app/figure/tree_view.h"

#include <QSet>

namespace regraft::app {
namespace {

/// How far the name of a mover has stepped out of the column to pass the others, from 0 to 1.
double sidestep(const TreeView& tree, NodeId item) {
    const std::optional<std::size_t> mover = tree.scene().moverOf(item);
    if (!mover || tree.scene().movers[*mover].inverted || tree.viewState.phase.glow == 0)
        return 0;
    const double way = tree.columns.y(tree.scene().place(item, 1).y) -
                       tree.columns.y(tree.scene().place(item, 0).y);
    if (std::abs(way) < 0.5 * tree.column().pitch)
        return 0;
    // It is out by the time that it sets off, and back in once it has landed.
    const double toLanding = (1 - tree.time()) * std::abs(way) / (0.4 * tree.column().pitch);
    return tree.time() == 0 ? tree.viewState.phase.trace * tree.viewState.phase.trace
                            : std::min(toLanding, 1.0);
}

/// How much of a name shows: it fades where it would run into another or out of the area.
double visibility(const TreeView& tree, const std::vector<Row>& rows, std::size_t at) {
    const double size = tree.column().nameSize;
    const QRectF& area = tree.columns.area;
    const double toBorder = std::min(rows[at].y - area.top(), area.bottom() - rows[at].y);
    double shown = (toBorder / size - 0.4) / 0.15;
    const auto lane = [&](std::size_t row) {
        return sidestep(tree, rows[row].item) > 0 ? tree.scene().moverOf(rows[row].item)
                                                  : std::nullopt;
    };
    for (const std::size_t other : {at - 2, at - 1, at + 1, at + 2})
        if (other < rows.size() && lane(other) == lane(at))
            shown = std::min(shown, (std::abs(rows[other].y - rows[at].y) / size - 0.8) / 0.3);

    // Rows that only one end of the move has.
    if (tree.scene().startKind(rows[at].item).edge == EdgeKind::None)
        shown = std::min(shown, tree.time());
    if (tree.scene().kinds[rows[at].item].edge == EdgeKind::None)
        shown = std::min(shown, 1 - tree.time());
    return std::clamp(shown, 0.0, 1.0);
}

/// The label in two lines of like length, or in one if it has no space.
QStringList halved(const QString& label) {
    const qsizetype middle = label.size() / 2;
    const qsizetype before = label.lastIndexOf(u' ', middle);
    const qsizetype after = label.indexOf(u' ', middle);
    const qsizetype at =
        after < 0 || (before > 0 && middle - before < after - middle) ? before : after;
    return at > 0 ? QStringList{label.left(at), label.mid(at + 1)} : QStringList{label};
}

struct FittedLabel {
    QStringList lines;
    double size = 0;
    double width = 0;
};

/// A label that is wider than its room gets smaller, or two lines if that keeps it clearly larger,
/// and on screen at last shorter.
FittedLabel fitted(const Theme& theme, QSizeF room, const QString& label, TextStyle style) {
    const auto shrunk = [&](QStringList lines, double largest) {
        double width = 0;
        for (const QString& line : lines)
            width = std::max(width, theme.metrics.width(line, style));
        const double size = width <= room.width() + 0.01
                                ? largest
                                : std::min(largest, style.size * room.width() / width);
        return FittedLabel{std::move(lines), size, width * size / style.size};
    };
    FittedLabel best = shrunk({label}, style.size);
    if (best.size == style.size)
        return best;
    if (FittedLabel two = shrunk(halved(label), std::min(style.size, room.height() / 2.5));
        two.size > 1.15 * best.size)
        best = std::move(two);
    if (theme.onScreen && best.size < theme.smallestName) {
        best.size = style.size = theme.smallestName;
        best.width = room.width();
        for (QString& line : best.lines)
            line = theme.metrics.elided(line, style, room.width());
    }
    return best;
}

void addFocusBand(const TreeView& tree, const Row& row, TaxonId taxon, Layer& below) {
    const Focus* focus = tree.focus();
    if (focus == nullptr || taxon == noTaxon ||
        !(focus->members[taxon] || focus->responsible[taxon]))
        return;
    const Columns::Column& column = tree.column();
    const double half = std::clamp(column.pitch, tree.theme.finest, 1.5 * tree.theme.em) / 2;
    const QRectF band(QPointF(column.tipX + column.direction, row.y - half),
                      QPointF(column.connectorX, row.y + half));
    below.box(markKey(row.item, Part::Name), band.normalized(), 0,
              focus->responsible[taxon]
                  ? mixed(tree.theme.background, tree.theme.only[sideOf(focus->column)], 0.4)
                  : mixed(tree.theme.background, tree.theme.selection, 0.3));
}

/// A band behind each row with a taxon that the search has found, even where names have no room.
void addMatches(const TreeView& tree, Layer& below) {
    constexpr std::size_t mostLookedAt = 20000;
    const std::vector<TaxonId>& matches = *tree.viewState.matches;
    const Columns::Column& column = tree.column();
    const double half = std::clamp(column.pitch, 2 * tree.theme.finest, 1.5 * tree.theme.em) / 2;
    QSet<long> covered;
    for (std::size_t at = 0; at < matches.size(); at += matches.size() / mostLookedAt + 1) {
        const NodeId item = tree.scene().drawing->rowNodeOf[matches[at]];
        const double y = tree.columns.y(tree.place(item).y);
        if (y < tree.columns.area.top() || y > tree.columns.area.bottom() ||
            covered.contains(std::lround(y / half)))
            continue;
        covered.insert(std::lround(y / half));
        const QRectF band(QPointF(column.tipX, y - half),
                          QPointF(column.connectorX + column.direction * tree.theme.em, y + half));
        below.box(
            markKey(item, Part::Match), band.normalized(), 0,
            mixed(tree.theme.background, tree.theme.selection, column.nameSize > 0 ? 0.45 : 1));
    }
}

} // namespace

void sketchNames(const TreeView& tree, const FigureData& figureData, std::vector<Row>& rows,
                 Layer& layer, Layer& below, Layer& above) {
    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    if (tree.viewState.matches)
        addMatches(tree, below);
    const double room = std::abs(column.connectorX - column.nameX) - 0.2 * theme.em;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        Row& row = rows[at];
        const auto [drawing, node] = tree.scene().origin(row.item);
        row.labelEnd = column.nameX;
        addFocusBand(tree, row, (*drawing)[node].taxon, below);
        if (column.nameSize == 0)
            continue;

        const double shown = visibility(tree, rows, at);
        const double leaderStart =
            column.x(tree.place(row.item).tipX) + column.direction * 0.3 * theme.em;
        if ((column.tipX - leaderStart) * column.direction > 0.2 * theme.em)
            layer.line(markKey(row.item, Part::Leader), {leaderStart, row.y}, {column.tipX, row.y},
                       {faded(theme.connector, 0.9), theme.lineWidth, Stroke::Dotted});

        const QString label = theme.spelled(figureData.labels->of(*drawing, node));
        TextStyle style = theme.nameText(column.nameSize);
        style.anchor = column.direction > 0 ? TextStyle::Start : TextStyle::End;
        // Beside a finding, a number could be taken for a support.
        const QString badge = figureData.finding ? QString() : rowBadge(*drawing, node);
        const TextStyle badgeStyle{faded(theme.only[tree.side()], shown), style.size, style.anchor,
                                   false, true};
        const double badgeRoom =
            badge.isEmpty() ? 0 : theme.metrics.width(badge, badgeStyle) + 0.5 * style.size;
        const auto [lines, size, width] =
            fitted(theme, {std::max(room - badgeRoom, 0.5 * room), column.pitch}, label, style);
        style.size = size;
        const double toLine = lines.size() > 1 ? 0.55 * size : 0;
        layer.text(markKey(row.item, Part::Badge),
                   {column.nameX + column.direction * (width + 0.5 * badgeStyle.size), row.y},
                   badge, badgeStyle);
        row.labelEnd += column.direction * (width + badgeRoom + 0.4 * column.nameSize);
        const QColor mover = tree.moverColour(row.item);
        if (mover.isValid())
            style.colour =
                mixed(style.colour, mixed(mover, theme.text, 0.3), tree.viewState.phase.glow);
        else if (const QColor arrow = tree.arrowColour((*drawing)[node].taxon); arrow.isValid())
            style.colour = mixed(arrow, theme.text, 0.15);
        else if (drawing->taxonCounts[node] == 0)
            style.colour = mixed(theme.mutedText, theme.background, 0.35);
        style.colour = faded(style.colour, shown);
        QPointF start(column.nameX, row.y);
        if (mover.isValid()) {
            // The first mover passes on the side of the tree, the second on that of the connectors.
            const double out = sidestep(tree, row.item);
            const double pad = 0.25 * style.size;
            start.rx() +=
                out * (tree.scene().moverOf(row.item) == 0U ? -width - 2 * pad : room + 2 * pad);
            above.box(markKey(row.item, Part::Backing),
                      {start.x() - pad, row.y - 0.56 * size - toLine, width + 2 * pad,
                       1.12 * size + 2 * toLine},
                      pad,
                      faded(mixed(theme.background, mover, 0.16), std::min(8 * out, 1.0) * shown));
        }
        Layer& target = mover.isValid() ? above : layer;
        target.text(markKey(row.item, Part::Name), start - QPointF(0, toLine), lines.front(),
                    style);
        if (lines.size() > 1)
            target.text(markKey(row.item, Part::RestOfName), start + QPointF(0, toLine),
                        lines.back(), style);
    }
}

} // namespace regraft::app
