#include "app/window/lone_tree.h"

#include "app/figure/paint.h"
#include "app/window/appearance.h"

#include <QPainter>
#include <QWheelEvent>

namespace regraft::app {

LoneTree::LoneTree(Commands& commands, Side side) : workspace_(commands.workspace()) {
    setObjectName(QStringLiteral("%1-alone").arg(sideName(side)));
    setAccessibleName(side == Side::Left ? QObject::tr("Left tree") : QObject::tr("Right tree"));
    setToolTip(QObject::tr("Scroll to zoom, and drag to move"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    hide();
    connect(&viewport_, &Viewport::changed, this, qOverload<>(&QWidget::update));
    commands.onChange([this, side] {
        if (std::exchange(figureData_, workspace_.results.analysis().alone[side]) != figureData_ &&
            figureData_) {
            viewport_.setRows(figureData_->rows(), 0);
            viewport_.fit();
        }
        if (parentWidget() != nullptr)
            setVisible(figureData_ != nullptr);
    });
}

Sketch LoneTree::sketch() const {
    const Figure figure(figureData_,
                        Theme::forScreen({}, isDark(palette()), QFontInfo(font()).pixelSize() + 1));
    Sketch result = figure.blankSketch(size());
    figure.sketch(result, rect(), {.bothTrees = false, .titles = false, .legend = false},
                  {figureData_->tanglegram->frame, {}, viewport_.band()});
    return result;
}

void LoneTree::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (figureData_)
        paintSketch(painter, sketch(), 1 / devicePixelRatioF());
}

void LoneTree::wheelEvent(QWheelEvent* event) {
    viewport_.zoom(std::pow(1.3, event->angleDelta().y() / 120.0),
                   event->position().y() / height());
}

void LoneTree::mousePressEvent(QMouseEvent* event) {
    draggedY_ = event->position().y();
}

void LoneTree::mouseMoveEvent(QMouseEvent* event) {
    viewport_.panBy((std::exchange(draggedY_, event->position().y()) - event->position().y()) /
                    height());
}

} // namespace regraft::app
