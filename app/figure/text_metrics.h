#pragma once

#include "app/figure/sketch.h"

#include <QFont>
#include <QFontMetricsF>

namespace regraft::app {

/// Unhinted, so that text has the same proportions at every size and in every viewer.
QFont figureFont(const QString& family, const TextStyle& style, int pixelSize);

class TextMetrics {
public:
    explicit TextMetrics(const QString& family);

    double width(const QString& text, const TextStyle& style) const;
    /// Shortened in the middle to fit `room`.
    QString elided(const QString& text, const TextStyle& style, double room) const;
    /// Broken into lines that fit `room`.
    QStringList wrapped(const QString& text, const TextStyle& style, double room) const;

private:
    const QFontMetricsF& metricsFor(const TextStyle& style) const;

    std::vector<QFontMetricsF> metrics_;
};

} // namespace regraft::app
