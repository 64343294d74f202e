#pragma once

#include "app/figure/scatter_plot.h"

#include <QWidget>

namespace regraft::app {

/// Shows a plot of the trees of a set, or a text while there is none.
class PlotView : public QWidget {
    Q_OBJECT
public:
    PlotView(const char* name, const QString& accessibleName);

    const ScatterPlot& plot() const { return plot_; }
    void setPlot(ScatterPlot plot);
    void setText(const QString& text);
    void setMarked(std::optional<std::size_t> tree);
    Sketch sketch() const;

signals:
    void chosen(std::size_t tree);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Theme theme() const;

    ScatterPlot plot_;
    QString text_;
    std::optional<std::size_t> marked_;
};

} // namespace regraft::app
