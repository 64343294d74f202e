#include "app/figure/figure.h"

#include "app/figure/legend.h"
#include "app/figure/words.h"

#include <QObject>

#include <numeric>

namespace regraft::app {
namespace {

// In units of the text size.
constexpr double margin = 0.9;
constexpr double lineHeight = 1.3;
constexpr double titleHeight = 1.9;
constexpr double scaleBarHeight = 1.6;
constexpr double gap = 0.5;

/// On screen the titles above the figure leave room enough.
double marginAbove(const Theme& theme) {
    return theme.onScreen ? 0 : margin;
}

QString layerOfTree(ColumnId column, std::size_t columns) {
    return columns > bothSides.size() ? QStringLiteral("tree-%1").arg(column + 1)
                                      : sideName(sideOf(column)) + QStringLiteral("-tree");
}

QString noteOnArrows(std::size_t hidden) {
    return QObject::tr("Moves without room for their arrow or number: %1.")
        .arg(shownNumber(static_cast<double>(hidden)));
}

QString noteOnSupports(HiddenSupports hidden) {
    return QObject::tr(
               "Supports without room are left out: %1 on shared edges, %2 on differing ones.")
        .arg(shownNumber(hidden.shared), shownNumber(hidden.differing));
}

QString noteOnCounts(NodeId hidden) {
    return QObject::tr("Edges without room for their counts: %1.").arg(shownNumber(hidden));
}

} // namespace

Figure::Figure(std::shared_ptr<const FigureData> figureData, Theme theme)
    : figureData_(std::move(figureData)),
      theme_(std::move(theme)), needs_{widestLabels(*figureData_, theme_),
                                       widthOfMarks(*figureData_, theme_),
                                       widthOfShadeLabels(*figureData_, theme_)} {
    if (figureData_->words.needsSupports && !theme_.style.supports)
        theme_.style.printedSupports = PrintedSupports::All;
    theme_.style.supports = theme_.style.supports || figureData_->words.needsSupports;
}

bool Figure::hasScaleBar() const {
    return theme_.style.scaleBar &&
           std::ranges::any_of(figureData_->tanglegram->frame->scenes,
                               [](const Scene& scene) { return scene.drawing->extent > 0; });
}

QMarginsF Figure::margins(double width, const Framing& framing) const {
    const double em = theme_.em;
    double top = marginAbove(theme_) + framing.captionLines * lineHeight +
                 (framing.captionLines > 0 ? gap : 0);
    if (framing.titles && theme_.style.titles)
        top += titleHeight;
    double bottom =
        (margin + framing.noteLines * lineHeight + (hasScaleBar() ? scaleBarHeight : 0)) * em;
    if (framing.legend && theme_.style.legend)
        bottom += gap * em +
                  Legend(*figureData_, theme_, framing.movers, width - 2 * margin * em).height();
    return {margin * em, top * em, margin * em, bottom};
}

double Figure::surroundHeight(double width, const Framing& framing) const {
    const QMarginsF around = margins(width, framing);
    return around.top() + around.bottom();
}

Columns Figure::columns(const QRectF& rect, const Framing& framing,
                        const ViewState& viewState) const {
    const ByColumn<Scene>& scenes = viewState.frame->scenes;
    ByColumn<double> rows;
    for (const Scene& scene : scenes)
        rows.push_back(
            std::lerp(scene.startDrawing ? scene.startDrawing->rows : scene.drawing->rows,
                      scene.drawing->rows, viewState.phase.travel));
    QRectF area = rect.marginsRemoved(margins(rect.width(), framing));
    area.setSize(area.size().expandedTo({theme_.em, theme_.em}));
    const std::span<const TreeColumn> shown =
        std::span(figureData_->columns).first(framing.firstColumnOnly ? 1 : scenes.size());
    Columns layout = columnsFor(theme_, area, viewState.view, shown, rows, needs_);
    // Of a tree many times as tall as wide, one sees mostly the levels near the leaves.
    const double tallness = std::min(area.height() / viewState.view.height() / area.width(),
                                     figureData_->rows() / 60.0);
    for (ColumnId column = 0; column < shown.size(); ++column) {
        layout.trees[column].depths = viewState.depths;
        if (scenes[column].drawing->extent == 0)
            layout.trees[column].warp =
                std::max(1 / (1 + 0.3 * std::log(std::max(tallness, 1.0))), 0.5);
    }
    return layout;
}

Columns Figure::columnsOf(ColumnId column, Columns first, const ViewState& viewState) const {
    const Band view = first.view;
    if (view == Band{} || column == 0 || !figureData_->comparesTrees())
        return first;
    const Scene& leading = viewState.frame->scenes.front();
    const Scene& following = viewState.frame->scenes[column];
    const double time = viewState.phase.travel;
    std::vector<double> shifts;
    const auto sample = [&](NodeId item) {
        const Outline& outline = leading.drawing->outline;
        const NodeId row = item < outline.size() ? outline.end(item) - 1 : noNode;
        if (row == noNode || outline.nodes[row].taxon == noTaxon)
            return;
        const double y = leading.place(row, time).y;
        if (view.top <= y && y <= view.bottom)
            shifts.push_back(
                following.place(following.drawing->rowNodeOf[outline.nodes[row].taxon], time).y -
                y);
    };
    leading.visit(time, view, view.height() / 40, sample,
                  [&](const MergedNodes& merged) { sample(merged.firstItem); });
    if (shifts.empty())
        return first;
    // The middle half, so that a stray taxon does not pull; and only as far as needed, so that
    // trees in nearly one order stay level.
    std::ranges::sort(shifts);
    const std::span<const double> middle =
        std::span(shifts).subspan(shifts.size() / 4, shifts.size() - shifts.size() / 4 * 2);
    const double mean =
        std::accumulate(middle.begin(), middle.end(), 0.0) / static_cast<double>(middle.size());
    const double shift =
        std::clamp(mean - std::clamp(mean, -0.1 * view.height(), 0.1 * view.height()), -view.top,
                   1 - view.bottom);
    first.view = {view.top + shift, view.bottom + shift};
    return first;
}

QStringList Figure::wrap(const QString& text, double width, const TextStyle& style) const {
    return theme_.metrics.wrapped(theme_.spelled(text), style, width - 2 * margin * theme_.em);
}

QString Figure::notes() const {
    QStringList sentences;
    for (const auto notes : {&PictureWords::notesOnView, &PictureWords::notesOnTrees})
        for (const Message& note : figureData_->words.*notes)
            sentences << translated(note);
    if (figureData_->tanglegram->pair && mostConnectorsOfLeaf(*figureData_) != noNode &&
        theme_.style.connectors)
        sentences << QObject::tr("Of a leaf with many links, only some are drawn.");
    const PrintedSupports printed =
        theme_.style.supports ? theme_.style.printedSupports : PrintedSupports::All;
    if (printed == PrintedSupports::Differing)
        sentences << QObject::tr("Only the supports of differing edges are shown.");
    else if (const auto levels = describe(figureData_->tanglegram->choices.strong);
             levels && printed != PrintedSupports::All)
        sentences << (printed == PrintedSupports::Strong
                          ? QObject::tr("Only strong branches have their supports shown (%1).")
                          : QObject::tr("Only weak branches have their supports shown (%1)."))
                         .arg(translated(*levels));
    return sentences.join(u' ');
}

int Figure::noteLines(const QString& note, double width, bool arrows) const {
    const QString longest =
        note + (theme_.style.supports ? u' ' + noteOnSupports({9999, 9999}) : QString()) +
        (figureData_->counts ? u' ' + noteOnCounts(9999) : QString()) +
        (arrows ? u' ' + noteOnArrows(9999) : QString());
    return theme_.style.notes
               ? static_cast<int>(wrap(longest.trimmed(), width, theme_.noteText()).size())
               : 0;
}

Sketch Figure::blankSketch(QSizeF size) const {
    return {size, theme_.background, QString::fromStdString(theme_.style.fontFamily)};
}

void Figure::sketchTitles(const Columns& columns, std::size_t move, double y, Layer& layer) const {
    const auto titles = static_cast<double>(std::max<std::size_t>(columns.trees.size(), 2));
    const auto add = [&](quint64 key, const QString& title, double x, bool startsThere) {
        const TextStyle style{theme_.text, theme_.em,
                              startsThere ? TextStyle::Start : TextStyle::End, false, true};
        layer.text(key, {x, y},
                   theme_.metrics.elided(title, style, columns.area.width() / titles - theme_.em),
                   style);
    };
    for (ColumnId id = 0; id < columns.trees.size(); ++id)
        add(id, titleAfter(figureData_->columns[id].title, id == 0 ? move : 0),
            columns.trees[id].outerX, columns.trees[id].direction > 0);
}

void Figure::sketchLines(const QString& text, const QRectF& rect, int lines, TextStyle style,
                         Layer& layer) const {
    style.anchor = TextStyle::Middle;
    QStringList wrapped = wrap(text, rect.width(), style);
    if (lines > 0 && wrapped.size() > lines)
        wrapped[lines - 1] = theme_.metrics.elided(wrapped.sliced(lines - 1).join(u' '), style,
                                                   rect.width() - 2 * margin * theme_.em);
    for (int line = 0; line < std::min<qsizetype>(lines, wrapped.size()); ++line)
        layer.text(line, {rect.center().x(), rect.top() + (line + 0.5) * lineHeight * theme_.em},
                   wrapped[line], style);
}

QString Figure::sketchNumbers(const std::vector<TreeView>& trees, const std::vector<Layer*>& layers,
                              Layer& pies) const {
    const DrawnCounts* counts =
        trees.front().viewState.frame->move == 0 ? figureData_->counts.get() : nullptr;
    const bool asNumbers = counts != nullptr && theme_.style.countsAs != CountsAs::Pies;
    const bool isTooSmall = trees.front().column().nameSize == 0;
    QStringList notes;
    if (counts != nullptr &&
        (asNumbers ? isTooSmall : trees.front().column().pitch < 4 * theme_.finest)) {
        notes << QObject::tr("Counts are left out at this size.");
    } else if (counts != nullptr) {
        HiddenSupports hidden;
        if (asNumbers)
            sketchSupports(trees.front(), *figureData_, counts, *layers.front(), hidden);
        if (theme_.style.countsAs != CountsAs::Numbers)
            hidden.shared = std::max(hidden.shared, sketchPies(trees.front(), *counts, pies));
        if (hidden.shared + hidden.differing > 0)
            notes << noteOnCounts(hidden.shared + hidden.differing);
    }
    if (!theme_.style.supports)
        return notes.join(u' ');
    HiddenSupports hidden;
    for (ColumnId column = asNumbers ? 1 : 0; column < trees.size(); ++column)
        sketchSupports(trees[column], *figureData_, nullptr, *layers[column], hidden);
    if (isTooSmall)
        notes << QObject::tr("Supports are left out at this size.");
    else if (hidden.shared + hidden.differing > 0)
        notes << noteOnSupports(hidden);
    return notes.join(u' ');
}

void Figure::sketch(Sketch& sketch, const QRectF& rect, const Framing& framing,
                    const ViewState& viewState, const Message& caption, const QString& note,
                    const QString& prefix) const {
    const double em = theme_.em;
    const Columns layout = columns(rect, framing, viewState);
    const bool whole = viewState.view.top <= 0 && viewState.view.bottom >= 1;
    const QRectF clip = whole ? QRectF() : layout.area.adjusted(-margin * em, 0, margin * em, 0);
    const auto layer = [&](const QString& name, const QRectF& within = {}) -> Layer& {
        return sketch.addLayer(prefix + name, within);
    };
    Layer& shades = layer("shades", clip);
    Layer& findingGroups = layer("finding", clip);
    Layer& highlights = layer("highlights", clip);
    Layer& connectors = layer("connectors", clip);
    const std::size_t count = layout.trees.size();
    std::vector<Layer*> treeLayers;
    for (ColumnId column = 0; column < count; ++column)
        treeLayers.push_back(&layer(layerOfTree(column, count), clip));
    Layer& traits = layer("traits", clip);
    Layer& pies = layer("concordance", clip);
    Layer& findingSupports = layer("finding-supports", clip);
    Layer& route = layer("route", clip);
    Layer& mover = layer("moving-subtree", clip);
    Layer& scaleBars = layer("scale-bars");

    std::deque<Columns> layouts;
    std::vector<TreeView> trees;
    std::vector<std::vector<Row>> rows;
    for (ColumnId column = 0; column < count; ++column) {
        layouts.push_back(columnsOf(column, layout, viewState));
        trees.push_back({theme_, layouts.back(), viewState, column});
        const TreeView& tree = trees.back();
        rows.push_back(sketchEdges(tree, *treeLayers[column], highlights, mover));
        if (column == 0)
            sketchMove(tree, *treeLayers[column], route, mover);
        sketchFinding(tree, *figureData_, rows.back(), findingGroups, findingSupports);
        sketchNames(tree, *figureData_, rows.back(), *treeLayers[column], highlights, mover);
        sketchTraits(tree, *figureData_, rows.back(), traits);
        sketchShades(tree, *figureData_, rows.back(), shades);
        if (theme_.style.scaleBar)
            sketchScaleBar(tree, layout.area.bottom() + 0.6 * scaleBarHeight * em, scaleBars);
    }
    const QString onNumbers = sketchNumbers(trees, treeLayers, pies);
    const std::size_t hiddenArrows =
        trees.front().arrows() != nullptr ? sketchArrows(trees.front(), layer("arrows", clip)) : 0;
    for (ColumnId column = 0; column + 1 < count && theme_.style.connectors; ++column)
        if (figureData_->columns[column].toNext != TreeColumn::None)
            sketchConnectors({&trees[column], &trees[column + 1]},
                             {&rows[column], &rows[column + 1]}, *figureData_, connectors);

    if (framing.titles && theme_.style.titles)
        sketchTitles(layout, viewState.frame->move, layout.area.top() - 0.6 * titleHeight * em,
                     layer("titles"));
    if (framing.legend) {
        const double top = layout.area.bottom() + (gap + (hasScaleBar() ? scaleBarHeight : 0)) * em;
        Legend(*figureData_, theme_, framing.movers, layout.area.width())
            .sketch({layout.area.left(), top}, layer("legend"));
    }
    const auto fits = [&](const QString& text) {
        return wrap(text, rect.width(), theme_.plainText()).size() <= framing.captionLines;
    };
    sketchLines(fitted(caption, fits), rect.translated(0, marginAbove(theme_) * em),
                framing.captionLines, theme_.plainText(), layer("caption"));
    sketchLines((note + u' ' + onNumbers +
                 (hiddenArrows > 0 ? u' ' + noteOnArrows(hiddenArrows) : QString()))
                    .simplified(),
                rect.translated(0, rect.height() - (margin + framing.noteLines * lineHeight) * em),
                framing.noteLines, theme_.noteText(), layer("note"));
}

} // namespace regraft::app
