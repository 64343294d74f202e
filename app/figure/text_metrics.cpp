#include "app/figure/text_metrics.h"
#include "app/figure/italics.h"

#include <QTextBoundaryFinder>

namespace regraft::app {
namespace {
constexpr int referenceSize = 64;
}

QFont figureFont(const QString& family, const TextStyle& style, int pixelSize) {
    QFont font(family);
    font.setStyleHint(QFont::SansSerif, QFont::NoSubpixelAntialias);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(pixelSize);
    font.setItalic(style.italic);
    font.setBold(style.bold);
    return font;
}

TextMetrics::TextMetrics(const QString& family) {
    for (const bool bold : {false, true})
        for (const bool italic : {false, true})
            metrics_.emplace_back(
                figureFont(family, {.italic = italic, .bold = bold}, referenceSize));
}

const QFontMetricsF& TextMetrics::metricsFor(const TextStyle& style) const {
    return metrics_[(style.bold ? 2 : 0) + (style.italic ? 1 : 0)];
}

double TextMetrics::width(const QString& text, const TextStyle& style) const {
    if (style.speciesName) {
        double sum = 0;
        for (const TextRun& run : runsOfSpeciesName(text))
            sum +=
                metricsFor({.italic = run.italic, .bold = style.bold}).horizontalAdvance(run.text);
        return sum * style.size / referenceSize;
    }
    return metricsFor(style).horizontalAdvance(text) * style.size / referenceSize;
}

QString TextMetrics::elided(const QString& text, const TextStyle& style, double room) const {
    return metricsFor(style).elidedText(text, Qt::ElideMiddle, room * referenceSize / style.size);
}

QStringList TextMetrics::wrapped(const QString& text, const TextStyle& style, double room) const {
    QStringList lines;
    // A word that is longer than a line, as some names are, goes on in the next.
    const auto add = [&](QString line) {
        while (line.size() > 1 && width(line, style) > room) {
            QTextBoundaryFinder letters(QTextBoundaryFinder::Grapheme, line);
            qsizetype end = letters.toNextBoundary();
            for (qsizetype next = 0;
                 (next = letters.toNextBoundary()) > 0 && width(line.first(next), style) <= room;)
                end = next;
            lines << line.first(end);
            line.remove(0, end);
        }
        if (!line.isEmpty())
            lines << line;
    };
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    qsizetype start = 0;
    for (qsizetype fits = 0, next = 0; (next = breaks.toNextBoundary()) > 0; fits = next) {
        if (fits > start && width(text.sliced(start, next - start).trimmed(), style) > room) {
            add(text.sliced(start, fits - start).trimmed());
            start = fits;
        }
    }
    if (start < text.size())
        add(text.sliced(start));
    return lines;
}

} // namespace regraft::app
