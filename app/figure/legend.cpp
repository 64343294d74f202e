#include "app/figure/legend.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

// In units of the text size.
constexpr double entryHeight = 1.5;
constexpr double entryGap = 1.5;
constexpr double textGap = 0.45;

TextStyle legendText(const Look& look) {
    return {look.mutedText, look.onScreen ? look.em - 1 : look.em};
}

} // namespace

std::vector<Legend::Entry> Legend::entries(const Subject& subject, const Look& look, int movers) {
    const auto both = [&](Ink ink) {
        return std::vector{look.stroke(ink, Side::Left), look.stroke(ink, Side::Right)};
    };
    std::vector<Entry> found{
        {Entry::Lines, {look.stroke(Ink::Shared, Side::Left)}, QObject::tr("In both trees")},
        {Entry::Lines, {look.stroke(Ink::Conflicting, Side::Left)}, QObject::tr("Left only")},
        {Entry::Lines, {look.stroke(Ink::Conflicting, Side::Right)}, QObject::tr("Right only")}};
    if (subject.inks.contains(Ink::Resolving) || movers > 0)
        found.push_back({Entry::Lines, both(Ink::Resolving), QObject::tr("Resolves a polytomy")});
    if (subject.inks.contains(Ink::SameNamesOnly))
        found.push_back({Entry::Lines, both(Ink::SameNamesOnly),
                         QObject::tr("Same names, other degrees or lengths")});
    if (subject.inks.contains(Ink::Unmatched))
        found.push_back({Entry::Lines,
                         {look.stroke(Ink::Unmatched, Side::Left)},
                         QObject::tr("Name in one tree only")});
    if (const double scale = subject.tanglegram->lengthScale; scale > 0) {
        Entry grades{
            Entry::Lines,
            {},
            QObject::tr("Right minus left length, from −%1 to +%1").arg(shownNumber(scale))};
        for (auto ink = static_cast<int>(Ink::MuchShorter);
             ink <= static_cast<int>(Ink::MuchLonger); ++ink)
            grades.strokes.push_back(look.stroke(static_cast<Ink>(ink), Side::Left));
        found.push_back(grades);
    }
    if (subject.hasFolds)
        found.push_back(
            {Entry::Fold, {{look.shared, look.lineWidth}}, QObject::tr("Folded clade")});
    if (subject.foldsHideDifferences)
        found.push_back({Entry::Fold,
                         {{look.only.left, look.lineWidth}, {look.only.right, look.lineWidth}},
                         QObject::tr("Hides differences")});
    if (movers == 1)
        found.push_back(
            {Entry::Dots, {{look.movers[0]}}, QObject::tr("Moving subtree and its route")});
    else if (movers == 2)
        found.push_back({Entry::Dots,
                         {{look.movers[0]}, {look.movers[1]}},
                         QObject::tr("Subtrees that change places")});
    return found;
}

Legend::Legend(const Subject& subject, const Look& look, int movers, double width)
    : look_(look), width_(width) {
    if (!look.style.legend)
        return;
    double used = width;
    for (Entry& entry : entries(subject, look, movers)) {
        entry.width = sampleWidth(entry) + textGap * look.em +
                      look.metrics.width(entry.text, legendText(look));
        used += entryGap * look.em + entry.width;
        if (used > width) {
            lines_.emplace_back();
            used = entry.width;
        }
        lines_.back().push_back(std::move(entry));
    }
}

double Legend::sampleWidth(const Entry& entry) const {
    return look_.em * (1 + 0.8 * static_cast<double>(entry.strokes.size()));
}

double Legend::height() const {
    return static_cast<double>(lines_.size()) * entryHeight * look_.em;
}

void Legend::sketch(QPointF topLeft, Layer& layer) const {
    const double em = look_.em;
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
                                  mixed(stroke.colour, look_.background,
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
            layer.text(++key, {from + textGap * em, y}, entry.text, legendText(look_));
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

    const Look& look = tree.look;
    const Columns::Column& column = tree.column();
    const Stroke stroke{look.mutedText, look.lineWidth};
    const double end = column.x(column.depths.top + length / extent);
    quint64 key = tree.side == Side::Left ? 0 : 4;
    layer.line(key++, {column.rootX, y}, {end, y}, stroke);
    for (const double x : {column.rootX, end})
        layer.line(key++, {x, y - 0.25 * look.em}, {x, y + 0.25 * look.em}, stroke);
    TextStyle style = legendText(look);
    style.anchor = column.direction > 0 ? TextStyle::Start : TextStyle::End;
    layer.text(key, {end + column.direction * textGap * look.em, y}, shownNumber(length), style);
}

} // namespace regraft::app
