#include "app/figure/legend.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

// In units of the text size.
constexpr double entryHeight = 1.5;
constexpr double entryGap = 1.5;
constexpr double textGap = 0.45;
constexpr double swatchSize = 0.8;

TextStyle legendText(const Theme& theme, bool isHeading = false) {
    return {isHeading ? theme.text : theme.mutedText, theme.onScreen ? theme.em - 2 : theme.em,
            TextStyle::Start, false, isHeading};
}

QString weakSupportInWords(const StrongSupports& strong) {
    QStringList levels;
    for (const Side side : bothSides)
        if (strong[side])
            levels << translated(strong[side]->inWords(strong[side]->level));
    levels.removeDuplicates();
    return QObject::tr("Weak: below %1").arg(levels.join(QStringLiteral(" / ")));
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
    if (!figureData.comparesTrees())
        found.clear();
    if (figureData.kinds.contains(EdgeKind::WeaklyConflicting))
        found.push_back({Entry::Lines, both(EdgeKind::WeaklyConflicting),
                         weakSupportInWords(figureData.tanglegram->choices.strong)});
    if (figureData.kinds.contains(EdgeKind::Resolving) ||
        (movers > 0 && !(theme.onScreen && figureData.finding)))
        found.push_back(
            {Entry::Lines, both(EdgeKind::Resolving), QObject::tr("Resolves a polytomy")});
    if (figureData.kinds.contains(EdgeKind::WithinLeaf))
        found.push_back(
            {Entry::Lines, both(EdgeKind::WithinLeaf), QObject::tr("Among the links of one leaf")});
    if (figureData.kinds.contains(EdgeKind::SameNamesOnly))
        found.push_back({Entry::Lines, both(EdgeKind::SameNamesOnly),
                         QObject::tr("Same names, other degrees or lengths")});
    if (figureData.kinds.contains(EdgeKind::Unmatched))
        found.push_back({Entry::Lines,
                         {theme.stroke(EdgeKind::Unmatched, Side::Left)},
                         figureData.pair().linking == Linking::Table
                             ? QObject::tr("Without a link")
                             : QObject::tr("Name in one tree only")});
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
                         !figureData.grouped  ? QObject::tr("Hides differences")
                         : figureData.finding ? QObject::tr("Conflict inside")
                                              : QObject::tr("Regions of conflict inside")});
    if (figureData.hasScatteredGroups)
        found.push_back(
            {Entry::Oval, {{theme.shared, theme.lineWidth}}, QObject::tr("No clade in this tree")});
    if (theme.onScreen) // The caption and the motion tell it, and rows need the room.
        movers = 0;
    if (movers == 1)
        found.push_back(
            {Entry::Mover, {{theme.movers[0]}}, QObject::tr("Moving subtree and its route")});
    else if (movers == 2)
        found.push_back({Entry::Mover,
                         {{theme.movers[0]}, {theme.movers[1]}},
                         QObject::tr("Subtrees that change places")});
    if (figureData.counts)
        addCounts(figureData, theme, found);
    if (figureData.tips)
        addTrait(*figureData.tips, translated(figureData.tips->title), Entry::Dot, theme, found);
    for (std::size_t strip = 0; strip < figureData.strips.size(); ++strip) {
        const QString title = translated(figureData.strips[strip].title);
        addTrait(figureData.strips[strip],
                 figureData.strips.size() == 1
                     ? title
                     : QObject::tr("%1 (strip %2)").arg(title).arg(strip + 1),
                 Entry::Square, theme, found);
    }
    return found;
}

void Legend::addCounts(const FigureData& figureData, const Theme& theme,
                       std::vector<Entry>& found) {
    const std::size_t trees = figureData.counts->concordance->report.trees;
    QString heading = trees == 1
                          ? QObject::tr("Of 1 tree")
                          : QObject::tr("Of %1 trees").arg(shownNumber(static_cast<double>(trees)));
    if (!figureData.setTitle.isEmpty() && theme.style.titles && !theme.onScreen)
        heading = QObject::tr("%1 (%2)").arg(heading, figureData.setTitle);
    found.push_back({Entry::Heading, {}, heading});
    const Entry onNumbers{
        Entry::Words,
        {},
        QObject::tr("Numbers are the percentage that agree, of those with the taxa to decide")};
    if (theme.style.countsAs == CountsAs::Numbers)
        return found.push_back(onNumbers);
    const std::array words{QObject::tr("Agree"), QObject::tr("Commoner alternative"),
                           QObject::tr("Other alternative"), QObject::tr("Something else"),
                           QObject::tr("Cannot tell")};
    const std::vector<PieSlice> slices = slicesOf({}, 0, theme);
    for (std::size_t slice = 0; slice < words.size(); ++slice)
        found.push_back({Entry::Dot, {{slices[slice].colour}}, words[slice]});
    if (theme.style.countsAs == CountsAs::Both)
        found.push_back(onNumbers);
}

void Legend::addTrait(const TraitColours& colours, const QString& heading, Entry::Sample sample,
                      const Theme& theme, std::vector<Entry>& found) {
    if (colours.valuesAreColours)
        return;
    found.push_back({Entry::Heading, {}, asSentence(heading.simplified())});
    if (colours.isRamp) {
        found.push_back({Entry::Words, {}, colours.rampEnds[0]});
        found.push_back({Entry::Ramp, {}, colours.rampEnds[1]});
    }
    for (const TraitColours::Category& category : colours.categories) {
        const Stroke colour{theme.legible(category.colour)};
        if (colours.isRamp)
            found.back().strokes.push_back(colour);
        else if (colours.classes->mayShow(
                     static_cast<TaxonClasses::Class>(&category - colours.categories.data())))
            found.push_back({sample,
                             {colour},
                             category.value.empty()
                                 ? QObject::tr("%1 others")
                                       .arg(shownNumber(static_cast<double>(colours.pooled)))
                                 : theme.spelled(shownName(category.value))});
    }
    if (colours.hasGaps && colours.classes->mayShow(TaxonClasses::none))
        found.push_back(
            {sample, {{theme.background, 0.6 * theme.lineWidth}}, QObject::tr("No value")});
}

Legend::Legend(const FigureData& figureData, const Theme& theme, int movers, double width)
    : theme_(theme), width_(width) {
    if (!theme.style.legend)
        return;
    std::vector<Entry> all = entries(figureData, theme, movers);
    for (Entry& entry : all) {
        const TextStyle style = legendText(theme, entry.sample == Entry::Heading);
        if (theme.metrics.width(entry.text, style) > 0.8 * width)
            entry.text = theme.metrics.elided(entry.text, style, 0.8 * width);
        entry.width =
            gapBefore(entry) + sampleWidth(entry) + theme.metrics.width(entry.text, style);
    }
    // A heading shares a line only if all its entries fit there too. Lines are about equally long.
    double used = width;
    for (auto first = all.begin(), end = first; first != all.end(); first = end) {
        end = std::find_if(first + 1, all.end(),
                           [](const Entry& entry) { return entry.sample == Entry::Heading; });
        double total = 0;
        for (auto entry = first; entry != end; ++entry)
            total += entry->width;
        const double even = total / std::ceil((total - gapBefore(*first)) / width);
        for (auto entry = first; entry != end; ++entry) {
            if (entry == first ? used + total > width
                               : used + entry->width > width || (even < total && used >= even)) {
                lines_.emplace_back();
                used = -gapBefore(*entry);
            }
            used += entry->width;
            lines_.back().push_back(*entry);
        }
    }
}

double Legend::gapBefore(const Entry& entry) const {
    const bool isSwatch = entry.sample == Entry::Dot || entry.sample == Entry::Square;
    const bool isClose = isSwatch || (theme_.onScreen && entry.sample != Entry::Heading);
    return theme_.em * (entry.sample == Entry::Ramp ? textGap
                        : isClose                   ? 0.65 * entryGap
                                                    : entryGap);
}

double Legend::sampleWidth(const Entry& entry) const {
    switch (entry.sample) {
    case Entry::Heading:
    case Entry::Words:
        return 0;
    case Entry::Dot:
    case Entry::Square:
        return theme_.em * (swatchSize + 0.7 * textGap);
    case Entry::Ramp:
        return theme_.em * (8 + textGap);
    default:
        return theme_.em * (1 + 0.8 * static_cast<double>(entry.strokes.size()) + textGap);
    }
}

double Legend::height() const {
    return static_cast<double>(lines_.size()) * entryHeight * theme_.em;
}

void Legend::sketchSample(const Entry& entry, QPointF start, quint64& key, Layer& layer) const {
    const double em = theme_.em;
    const double y = start.y();
    const double half = swatchSize * em / 2;
    double from = start.x();
    for (const Stroke& stroke : entry.strokes) {
        const double each =
            (sampleWidth(entry) - textGap * em) / static_cast<double>(entry.strokes.size());
        const double to = from + each - (entry.strokes.size() == 2 ? 0.25 * em : 0);
        if (entry.sample == Entry::Lines) {
            layer.line(++key, {from, y}, {to, y}, stroke);
        } else if (entry.sample == Entry::Fold) {
            layer.polygon(
                ++key, QPolygonF({{from, y}, {to, y - 0.35 * em}, {to, y + 0.35 * em}}),
                mixed(stroke.colour, theme_.background, entry.strokes.size() == 2 ? 0.25 : 0.7),
                stroke);
        } else if (entry.sample == Entry::Oval) {
            layer.box(++key, {from, y - 0.35 * em, to - from, 0.7 * em}, 0.35 * em,
                      theme_.background, stroke);
        } else if (entry.sample == Entry::Mover) {
            const double radius = 0.35 * em;
            layer.box(++key, {from, y - radius, to - from, 2 * radius}, radius,
                      faded(stroke.colour, 0.33));
            layer.box(++key, {to - 2 * radius, y - radius, 2 * radius, 2 * radius}, radius,
                      stroke.colour);
        } else if (entry.sample == Entry::Ramp) {
            // Each step reaches under the next, so that no seam shows.
            layer.box(
                ++key,
                {from, y - half, &stroke == &entry.strokes.back() ? each : 1.5 * each, 2 * half}, 0,
                stroke.colour);
        } else {
            layer.box(++key, {from, y - half, 2 * half, 2 * half},
                      entry.sample == Entry::Dot ? half : 0.1 * half, stroke.colour,
                      {theme_.connector, stroke.width});
        }
        from += each;
    }
}

void Legend::sketch(QPointF topLeft, Layer& layer) const {
    quint64 key = 0;
    double y = topLeft.y() + entryHeight * theme_.em / 2;
    for (const std::vector<Entry>& line : lines_) {
        double x = topLeft.x() + (width_ - gapBefore(line.front())) / 2;
        for (const Entry& entry : line)
            x -= entry.width / 2;
        for (const Entry& entry : line) {
            sketchSample(entry, {x + gapBefore(entry), y}, key, layer);
            layer.text(++key, {x + gapBefore(entry) + sampleWidth(entry), y}, entry.text,
                       legendText(theme_, entry.sample == Entry::Heading));
            x += entry.width;
        }
        y += entryHeight * theme_.em;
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
    quint64 key = 4 * tree.id;
    layer.line(key++, {column.rootX, y}, {end, y}, stroke);
    for (const double x : {column.rootX, end})
        layer.line(key++, {x, y - 0.25 * theme.em}, {x, y + 0.25 * theme.em}, stroke);
    TextStyle style = legendText(theme);
    style.anchor = column.direction > 0 ? TextStyle::Start : TextStyle::End;
    layer.text(key, {end + column.direction * textGap * theme.em, y}, shownNumber(length), style);
}

} // namespace regraft::app
