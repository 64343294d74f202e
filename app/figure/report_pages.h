#pragma once

#include "app/figure/theme.h"

namespace regraft::app {

/// Sets paragraphs, tables and figures one below another on A4, and starts a page where the next
/// has no room. Sizes are in points.
class ReportPages {
public:
    struct Cell {
        QString text;
        double share = 0; ///< Of the width of the text.
    };

    explicit ReportPages(const FigureStyle& style) : theme_(Theme::forPage(style)) {}

    static double textWidth();

    /// It stays on one page with so much of what follows.
    void addHeading(const QString& text, double size, double keptWith = 40);
    void addParagraph(const QString& text, double size);
    /// Each cell wraps, so nothing is cut.
    void addTableRow(const std::vector<Cell>& cells, bool isHeader);
    void addFigure(const Sketch& figure);
    /// With their numbers.
    std::vector<Sketch> finish() &&;

private:
    void makeRoom(double height);
    QStringList linesOf(const QString& text, const TextStyle& style, double width) const;
    void setLines(const QStringList& lines, const TextStyle& style, QPointF corner);

    Theme theme_;
    std::vector<Sketch> pages_;
    double y_ = 0;
};

} // namespace regraft::app
