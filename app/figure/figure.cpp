#include "app/figure/figure.h"

#include "app/figure/legend.h"

#include <QObject>

namespace regraft::app {
namespace {

// In units of the text size.
constexpr double margin = 0.9;
constexpr double lineHeight = 1.3;
constexpr double titleHeight = 1.9;
constexpr double scaleBarHeight = 1.6;
constexpr double gap = 0.5;

} // namespace

Figure::Figure(std::shared_ptr<const Subject> subject, Look look)
    : subject_(std::move(subject)), look_(std::move(look)),
      widestLabels_(widestLabels(*subject_, look_)) {}

bool Figure::hasScaleBar() const {
    const Tanglegram& tanglegram = *subject_->tanglegram;
    return look_.style.scaleBar && (tanglegram.drawing(Side::Left).extent > 0 ||
                                    tanglegram.drawing(Side::Right).extent > 0);
}

QMarginsF Figure::margins(double width, const Framing& framing) const {
    const double em = look_.em;
    double top = margin + framing.captionLines * lineHeight + (framing.captionLines > 0 ? gap : 0);
    if (framing.titles && look_.style.titles)
        top += titleHeight;
    double bottom =
        (margin + framing.noteLines * lineHeight + (hasScaleBar() ? scaleBarHeight : 0)) * em;
    if (framing.legend && look_.style.legend)
        bottom +=
            gap * em + Legend(*subject_, look_, framing.movers, width - 2 * margin * em).height();
    return {margin * em, top * em, margin * em, bottom};
}

double Figure::surroundHeight(double width, const Framing& framing) const {
    const QMarginsF around = margins(width, framing);
    return around.top() + around.bottom();
}

Columns Figure::columns(const QRectF& rect, const Framing& framing, const Moment& moment) const {
    Sides<double> rows;
    for (const Side side : bothSides) {
        const Scene& scene = moment.frame->scenes[side];
        rows[side] = std::lerp(scene.startDrawing ? scene.startDrawing->rows : scene.drawing->rows,
                               scene.drawing->rows, moment.phase.travel);
    }
    QRectF area = rect.marginsRemoved(margins(rect.width(), framing));
    area.setSize(area.size().expandedTo({look_.em, look_.em}));
    Columns layout = columnsFor(look_, area, moment.view, rows, widestLabels_, framing.bothTrees);
    // Of a tree many times as tall as wide, one sees mostly the levels near the leaves.
    const double tallness =
        std::min(area.height() / moment.view.height() / area.width(), subject_->rows() / 60.0);
    layout.sides.left.depths = layout.sides.right.depths = moment.depths;
    for (const Side side : bothSides)
        if (moment.frame->scenes[side].drawing->extent == 0)
            layout.sides[side].warp =
                std::max(1 / (1 + 0.3 * std::log(std::max(tallness, 1.0))), 0.5);
    return layout;
}

QStringList Figure::wrap(const QString& text, double width) const {
    return look_.metrics.wrapped(look_.spelled(text), look_.plainText(),
                                 width - 2 * margin * look_.em);
}

Sketch Figure::blankSketch(QSizeF size) const {
    return {size, look_.background, look_.style.fontFamily};
}

void Figure::sketchTitles(const Columns& columns, std::size_t move, double y, Layer& layer) const {
    for (const Side side : bothSides) {
        const TextStyle style{look_.text, look_.em,
                              side == Side::Left ? TextStyle::Start : TextStyle::End, false, true};
        const double room = columns.area.width() / 2 - look_.em;
        QString title = subject_->titles[side];
        if (side == Side::Left && move > 0)
            title = QObject::tr("%1, after step %2").arg(title, QString::number(move));
        layer.text(static_cast<quint64>(side), {columns.sides[side].rootX, y},
                   look_.metrics.elided(title, style, room), style);
    }
}

void Figure::sketchLines(const QString& text, const QRectF& rect, int lines, QColor colour,
                         Layer& layer) const {
    const TextStyle style{colour, look_.em, TextStyle::Middle};
    QStringList wrapped = wrap(text, rect.width());
    if (lines > 0 && wrapped.size() > lines)
        wrapped[lines - 1] = look_.metrics.elided(wrapped.sliced(lines - 1).join(u' '), style,
                                                  rect.width() - 2 * margin * look_.em);
    for (int line = 0; line < std::min<qsizetype>(lines, wrapped.size()); ++line)
        layer.text(line, {rect.center().x(), rect.top() + (line + 0.5) * lineHeight * look_.em},
                   wrapped[line], style);
}

void Figure::sketch(Sketch& sketch, const QRectF& rect, const Framing& framing,
                    const Moment& moment, const QString& caption, const QString& note,
                    const QString& prefix) const {
    const double em = look_.em;
    const Columns layout = columns(rect, framing, moment);
    const bool whole = moment.view.top <= 0 && moment.view.bottom >= 1;
    const QRectF clip = whole ? QRectF() : layout.area.adjusted(-margin * em, 0, margin * em, 0);
    const auto layer = [&](const char* name, const QRectF& within = {}) -> Layer& {
        return sketch.addLayer(prefix + QLatin1String(name), within);
    };
    Layer& highlights = layer("highlights", clip);
    Layer& connectors = layer("connectors", clip);
    const Sides<Layer*> treeLayers{&layer("left-tree", clip), &layer("right-tree", clip)};
    Layer& route = layer("route", clip);
    Layer& mover = layer("moving-subtree", clip);
    Layer& scaleBars = layer("scale-bars");

    const Sides<TreeView> trees{{look_, layout, moment, Side::Left},
                                {look_, layout, moment, Side::Right}};
    Sides<std::vector<Row>> rows;
    for (const Side side : bothSides) {
        if (side == Side::Right && !framing.bothTrees)
            break;
        rows[side] = sketchEdges(trees[side], *treeLayers[side], highlights, mover);
        sketchNames(trees[side], rows[side], *treeLayers[side], highlights, mover);
        if (look_.style.scaleBar)
            sketchScaleBar(trees[side], layout.area.bottom() + 0.6 * scaleBarHeight * em,
                           scaleBars);
    }
    sketchMove(trees.left, *treeLayers.left, route, mover);
    if (framing.bothTrees && look_.style.connectors)
        sketchConnectors({&trees.left, &trees.right}, rows, connectors);

    if (framing.titles && look_.style.titles)
        sketchTitles(layout, moment.frame->move, layout.area.top() - 0.6 * titleHeight * em,
                     layer("titles"));
    if (framing.legend) {
        const double top = layout.area.bottom() + (gap + (hasScaleBar() ? scaleBarHeight : 0)) * em;
        Legend(*subject_, look_, framing.movers, layout.area.width())
            .sketch({layout.area.left(), top}, layer("legend"));
    }
    sketchLines(caption, rect.translated(0, margin * em), framing.captionLines, look_.text,
                layer("caption"));
    sketchLines(note,
                rect.translated(0, rect.height() - (margin + framing.noteLines * lineHeight) * em),
                framing.noteLines, look_.mutedText, layer("note"));
}

} // namespace regraft::app
