#pragma once

#include <QColor>
#include <QString>

namespace regraft::app {

/// How figures look. Sizes are for export; the screen follows the rest.
struct FigureStyle {
    static constexpr double oneColumnMm = 89;
    static constexpr double twoColumnsMm = 183;

    double widthMm = twoColumnsMm;
    double heightMm = 0; ///< 0 is as tall as the names need.
    int dpi = 300;

    QString fontFamily = QStringLiteral("Arial");
    double fontSize = 7; ///< In points, like the widths below.
    bool italicNames = false;
    bool spacesInNames = false; ///< In place of underscores.
    double lineWidth = 0.6;
    double differenceWidth = 1.7;

    // Vermilion and blue are from Okabe and Ito's palette for colour-blind readers.
    QColor leftColour{0xD5, 0x5E, 0x00};
    QColor rightColour{0x00, 0x72, 0xB2};
    QColor sharedColour{0x7A, 0x7F, 0x87};

    bool supports = false;
    bool legend = true;
    bool scaleBar = true;
    bool connectors = true;
    bool titles = true;

    bool operator==(const FigureStyle&) const = default;
};

} // namespace regraft::app
