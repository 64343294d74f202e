#pragma once

#include "app/figure/text_metrics.h"
#include "app/options/figure_style.h"
#include "engine/layout/edge_kind.h"

namespace regraft::app {

/// From "#0072b2" or a name of SVG's; invalid for other text.
QColor colourNamed(const std::string& name);
QColor mixed(const QColor& from, const QColor& to, double share);
QColor faded(QColor colour, double opacity);
Stroke mixed(const Stroke& from, const Stroke& to, double share);

/// A FigureStyle worked out for one medium, in that medium's units.
struct Theme {
    static Theme forPage(const FigureStyle& style);
    static Theme forScreen(const FigureStyle& style, bool dark, double fontPixels);

    FigureStyle style;
    TextMetrics metrics;
    bool onScreen = false;
    double em = 0; ///< The size of text, which all spacing follows.
    double lineWidth = 0;
    double differenceWidth = 0;
    double finest = 0;       ///< Rows thinner than this are merged.
    double smallestName = 0; ///< Names that would be smaller are left out.

    QColor background;
    QColor text;
    QColor mutedText;
    QColor shared;
    QColor connector;
    Sides<QColor> only;
    std::array<QColor, 2> movers; ///< An interchange has two.
    QColor selection;

    Stroke stroke(EdgeKind kind, Side side) const;
    QColor arrowColour(std::size_t move) const;
    /// A colour that was chosen for paper, lightened if the background would swallow it.
    QColor legible(const QColor& colour) const;
    QString spelled(QString names) const {
        return style.spacesInNames ? names.replace(u'_', u' ') : names;
    }
    TextStyle plainText() const { return {text, em}; }
    TextStyle noteText() const { return {mutedText, onScreen ? em - 2 : em}; }
    TextStyle nameText(double size) const {
        return {text, size, TextStyle::Start, false, false, style.italicNames};
    }
};

} // namespace regraft::app
