#pragma once

#include "app/figure/figure.h"
#include "app/workspace/workspace.h"

#include <QWidget>

namespace regraft::app {

/// Shows the player's frame, and turns the mouse and keys into zooming, panning and selecting.
class Canvas : public QWidget {
    Q_OBJECT
public:
    Canvas(Workspace& workspace, const char* name);

    /// What is on screen now.
    Sketch sketch() const;
    /// The middle of a node's edge.
    QPoint positionOf(DrawnNode drawn) const;
    /// Where the rows are.
    QRectF treeArea() const { return figure_ ? columns().area : QRectF(rect()); }
    const Theme* theme() const { return figure_ ? &figure_->theme() : nullptr; }

signals:
    void menuRequested(QPoint globalPosition);
    void restyled();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void adoptFrame();
    void restyle();
    void measureRows();
    /// How far `x` is from the root of its tree to the names, from 0 to 1.
    double acrossAt(double x) const;
    void zoomAt(double factor, double y);
    Framing framing() const;
    ViewState viewState() const;
    Columns columns() const;
    Columns columnsOf(ColumnId column) const;
    Message caption() const;
    QString note() const;
    std::optional<DrawnNode> drawnNodeAt(QPointF point) const;

    Workspace& workspace_;
    std::shared_ptr<const FigureData> figureData_;
    FigureStyle style_;
    std::optional<Figure> figure_;
    std::optional<QPointF> pressedAt_;
    int noteLines_ = 0;
    bool dragging_ = false;
};

} // namespace regraft::app
