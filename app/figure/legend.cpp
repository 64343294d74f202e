#include "app/figure/legend.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

// In units of the text size.
constexpr double entryHeight = 1.5;
constexpr double entryGap = 1.5;
constexpr double textGap = 0.45;

TextStyle legendText(const Theme& theme) {
    return {theme.mutedText, theme.onScreen ? theme.em - 1 : theme.em};
}

} // namespace

std::vector<Legend::Entry> Legend::entries(const FigureData& figureData, const Theme& theme,
                                           int movers) {
    const auto both = [&](EdgeKind kind) {
        return std::vector{theme.stroke(kind, Side::Left), theme.stroke(kind, Side::Right)};
    };
    std::vector<Entry> found{
        {Entry::Lines, {theme.stroke(EdgeKind::Shared, Side::Left)}, QObject::tr("In both trees")},
        {Entry::Lines, {theme.stroke(EdgeKind::Conflicting, Side::Left)}, QObject::tr("Left only")},
        {Entry::Lines,
         {theme.stroke(EdgeKind::Conflicting, Side::Right)},
         QObject::tr("Right only")}};
    if (figureData.kinds.contains(EdgeKind::WeaklyConflicting))
        found.push_back({Entry::Lines, both(EdgeKind::WeaklyConflicting),
                         QObject::tr("Support below %1%").arg(shownNumber(strongSupportPercent))});
    if (figureData.kinds.contains(EdgeKind::Resolving) || movers > 0)
        found.push_back(
            {Entry::Lines, both(EdgeKind::Resolving), QObject::tr("Resolves a polytomy")});
    if (figureData.kinds.contains(EdgeKind::SameNamesOnly))
        found.push_back({Entry::Lines, both(EdgeKind::SameNamesOnly),
                         QObject::tr("Same names, other degrees or lengths")});
    if (figureData.kinds.contains(EdgeKind::Unmatched))
        found.push_back({Entry::Lines,
                         {theme.stroke(EdgeKind::Unmatched, Side::Left)},
                         QObject::tr("Name in one tree only")});
    if (const double scale = figureData.tanglegram->lengthScale; scale > 0) {
        Entry grades{
            Entry::Lines,
            {},
            QObject::tr("Right minus left length, from −%1 to +%1").arg(shownNumber(scale))};
        for (auto kind = static_cast<int>(EdgeKind::MuchShorter);
             kind <= static_cast<int>(EdgeKind::MuchLonger); ++kind)
            grades.strokes.push_back(theme.stroke(static_cast<EdgeKind>(kind), Side::Left));
        found.push_back(grades);
    }
    if (figureData.hasFolds)
        found.push_back(
            {Entry::Fold,
             {{theme.shared, theme.lineWidth}},
             figureData.grouped ? QObject::tr("Group (taxa)") : QObject::tr("Folded clade")});
    if (figureData.foldsHideDifferences)
        found.push_back({Entry::Fold,
                         {{theme.only.left, theme.lineWidth}, {theme.only.right, theme.lineWidth}},
                         figureData.grouped ? QObject::tr("Disagreements inside")
                                            : QObject::tr("Hides differences")});
    if (movers == 1)
        found.push_back(
            {Entry::Dots, {{theme.movers[0]}}, QObject::tr("Moving subtree and its route")});
    else if (movers == 2)
        found.push_back({Entry::Dots,
                         {{theme.movers[0]}, {theme.movers[1]}},
                         QObject::tr("Subtrees that change places")});
    return found;
}

Legend::Legend(const FigureData& figureData, const Theme& theme, int movers, double width)
    : theme_(theme), width_(width) {
    if (!theme.style.legend)
        return;
    double used = width;
    for (Entry& entry : entries(figureData, theme, movers)) {
        entry.width = sampleWidth(entry) + textGap * theme.em +
                      theme.metrics.width(entry.text, legendText(theme));
        used += entryGap * theme.em + entry.width;
        if (used > width) {
            lines_.emplace_back();
            used = entry.width;
        }
        lines_.back().push_back(std::move(entry));
    }
}

double Legend::sampleWidth(const Entry& entry) const {
    return theme_.em * (1 + 0.8 * static_cast<double>(entry.strokes.size()));
}

double Legend::height() const {
    return static_cast<double>(lines_.size()) * entryHeight * theme_.em;
}

void Legend::sketch(QPointF topLeft, Layer& layer) const {
    const double em = theme_.em;
    quint64 key = 0;
    double y = topLeft.y() + entryHeight * em / 2;
    for (const std::vector<Entry>& line : lines_) {
        double x = topLeft.x() + (width_ + entryGap * em) / 2;
        for (const Entry& entry : line)
            x -= (entry.width + entryGap * em) / 2;
        for (const Entry& entry : line) {
            const double each = sampleWidth(entry) / static_cast<double>(entry.strokes.size());
            double from = x;
            for (const Stroke& stroke : entry.strokes) {
                const double to = from + each - (entry.strokes.size() == 2 ? 0.25 * em : 0);
                if (entry.sample == Entry::Lines) {
                    layer.line(++key, {from, y}, {to, y}, stroke);
                } else if (entry.sample == Entry::Fold) {
                    layer.polygon(++key,
                                  QPolygonF({{from, y}, {to, y - 0.35 * em}, {to, y + 0.35 * em}}),
                                  mixed(stroke.colour, theme_.background,
                                        entry.strokes.size() == 2 ? 0.25 : 0.7),
                                  stroke);
                } else {
                    const double radius = 0.35 * em;
                    layer.box(++key, {from, y - radius, to - from, 2 * radius}, radius,
                              faded(stroke.colour, 0.33));
                    layer.box(++key, {to - 2 * radius, y - radius, 2 * radius, 2 * radius}, radius,
                              stroke.colour);
                }
                from += each;
            }
            layer.text(++key, {from + textGap * em, y}, entry.text, legendText(theme_));
            x += entry.width + entryGap * em;
        }
        y += entryHeight * em;
    }
}

void sketchScaleBar(const TreeView& tree, double y, Layer& layer) {
    const double extent = tree.scene().extent(tree.time());
    if (extent <= 0)
        return;
    const double most = 0.3 * tree.scene().drawing->extent * tree.column().depths.height();
    const double unit = std::pow(10, std::floor(std::log10(most)));
    const double length = unit * (most >= 5 * unit ? 5 : most >= 2 * unit ? 2 : 1);

    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    const Stroke stroke{theme.mutedText, theme.lineWidth};
    const double end = column.x(column.depths.top + length / extent);
    quint64 key = tree.side == Side::Left ? 0 : 4;
    layer.line(key++, {column.rootX, y}, {end, y}, stroke);
    for (const double x : {column.rootX, end})
        layer.line(key++, {x, y - 0.25 * theme.em}, {x, y + 0.25 * theme.em}, stroke);
    TextStyle style = legendText(theme);
    style.anchor = column.direction > 0 ? TextStyle::Start : TextStyle::End;
    layer.text(key, {end + column.direction * textGap * theme.em, y}, shownNumber(length), style);
}

} // namespace regraft::app
