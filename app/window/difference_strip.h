#pragma once

#include "app/window/canvas.h"

namespace regraft::app {

/// The whole height of both trees at a glance: where their differences lie, and which part is in
/// view. Dragging it moves the view.
class DifferenceStrip : public QWidget {
    Q_OBJECT
public:
    DifferenceStrip(const Player& player, Viewport& viewport, const Canvas& canvas);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QRectF track() const;

    const Player& player_;
    Viewport& viewport_;
    const Canvas& canvas_;
    double grip_ = 0; ///< Where the pointer holds the view: 0 at its top, 1 at its bottom.
};

} // namespace regraft::app
