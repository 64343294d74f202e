#pragma once

#include "app/figure/figure.h"
#include "app/window/commands.h"

#include <QWidget>

namespace regraft::app {

/// Draws the tree of one side while it has none to be compared with. Hidden at other times.
class LoneTree : public QWidget {
public:
    LoneTree(Commands& commands, Side side);

    Sketch sketch() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    const Workspace& workspace_;
    std::shared_ptr<const FigureData> figureData_;
    Viewport viewport_;
    double draggedY_ = 0;
};

} // namespace regraft::app
