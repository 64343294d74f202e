#include "app/figure/report_pages.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {
namespace {

constexpr QSizeF a4(210 * pointsPerMm, 297 * pointsPerMm);
constexpr double pageMargin = 13.5 * pointsPerMm;
constexpr double linePitch = 1.35; // In units of the text size.

double heightOf(const QStringList& lines, const TextStyle& style) {
    return static_cast<double>(lines.size()) * linePitch * style.size;
}

} // namespace

double ReportPages::textWidth() {
    return a4.width() - 2 * pageMargin;
}

void ReportPages::makeRoom(double height) {
    if (!pages_.empty() && (y_ + height <= a4.height() - pageMargin || y_ == pageMargin))
        return;
    pages_.push_back({a4, theme_.background, fromUtf8(theme_.style.fontFamily)});
    y_ = pageMargin;
}

QStringList ReportPages::linesOf(const QString& text, const TextStyle& style, double width) const {
    return theme_.metrics.wrapped(theme_.spelled(text.simplified()), style, width);
}

void ReportPages::setLines(const QStringList& lines, const TextStyle& style, QPointF corner) {
    Sketch& page = pages_.back();
    Layer& layer = !page.layers.empty() && page.layers.back().name == u"text"
                       ? page.layers.back()
                       : page.addLayer(QStringLiteral("text"));
    for (const QString& line : lines) {
        layer.text(0, corner + QPointF(0, linePitch * style.size / 2), line, style);
        corner.ry() += linePitch * style.size;
    }
}

void ReportPages::addHeading(const QString& text, double size, double keptWith) {
    const TextStyle style{theme_.text, size, TextStyle::Start, false, true};
    const QStringList lines = linesOf(text, style, textWidth());
    y_ += pages_.empty() || y_ == pageMargin ? 0 : 0.6 * size;
    makeRoom(heightOf(lines, style) + 0.3 * size + keptWith);
    setLines(lines, style, {pageMargin, y_});
    y_ += heightOf(lines, style) + 0.3 * size;
}

void ReportPages::addParagraph(const QString& text, double size) {
    const TextStyle style{theme_.text, size};
    for (const QString& line : linesOf(text, style, textWidth())) {
        makeRoom(linePitch * size);
        setLines({line}, style, {pageMargin, y_});
        y_ += linePitch * size;
    }
    y_ += 0.5 * size;
}

void ReportPages::addTableRow(const std::vector<Cell>& cells, bool isHeader) {
    constexpr double padding = 2.5;
    const TextStyle style{theme_.text, 7.5, TextStyle::Start, false, isHeader};
    std::vector<QStringList> lines;
    double height = 0;
    for (const Cell& cell : cells) {
        lines.push_back(linesOf(cell.text, style, cell.share * textWidth() - 2 * padding));
        height = std::max(height, heightOf(lines.back(), style) + 2 * padding);
    }
    makeRoom(height);
    double x = pageMargin;
    for (std::size_t at = 0; at < cells.size(); x += cells[at++].share * textWidth())
        setLines(lines[at], style, {x, y_ + padding});
    y_ += height;
    pages_.back().layers.back().line(0, {pageMargin, y_}, {a4.width() - pageMargin, y_},
                                     {isHeader ? theme_.text : theme_.connector, 0.4});
}

void ReportPages::addFigure(const Sketch& figure) {
    makeRoom(figure.size.height());
    pages_.back().place(figure, {(a4.width() - figure.size.width()) / 2, y_});
    y_ += figure.size.height();
}

std::vector<Sketch> ReportPages::finish() && {
    for (std::size_t page = 0; page < pages_.size(); ++page)
        pages_[page]
            .addLayer(QStringLiteral("page-number"))
            .text(0, {a4.width() / 2, a4.height() - pageMargin / 2},
                  QObject::tr("Page %1 of %2").arg(page + 1).arg(pages_.size()),
                  {theme_.mutedText, 7.5, TextStyle::Middle});
    return std::move(pages_);
}

} // namespace regraft::app
