#include "app/window/dialogs/plot_view.h"

#include "app/figure/paint.h"
#include "app/window/appearance.h"

#include <QMouseEvent>
#include <QPainter>

namespace regraft::app {

PlotView::PlotView(const char* name, const QString& accessibleName) {
    setObjectName(name);
    setAccessibleName(accessibleName);
    setMouseTracking(true);
    setMinimumSize(360, 240);
}

void PlotView::setPlot(ScatterPlot plot) {
    plot_ = std::move(plot);
    update();
}

void PlotView::setText(const QString& text) {
    text_ = text;
    setPlot({});
}

void PlotView::setMarked(std::optional<std::size_t> tree) {
    marked_ = tree;
    update();
}

Theme PlotView::theme() const {
    return Theme::forScreen({}, isDark(palette()), QFontInfo(font()).pixelSize() + 1);
}

Sketch PlotView::sketch() const {
    return plot_.sketch(theme(), size(), marked_);
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (!plot_.points.empty())
        return paintSketch(painter, sketch(), 1 / devicePixelRatioF());
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(rect().adjusted(16, 16, -16, -16), Qt::AlignCenter | Qt::TextWordWrap, text_);
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<std::size_t> tree = plot_.treeAt(theme(), size(), event->position()))
        emit chosen(*tree);
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<std::size_t> tree = plot_.treeAt(theme(), size(), event->position());
    setCursor(tree ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(tree ? tr("Tree %1").arg(*tree + 1) : QString());
}

} // namespace regraft::app
