#pragma once

#include "app/figure/tree_view.h"

namespace regraft::app {

/// The meaning of the lines and colours that a figure has, set in centred lines.
class Legend {
public:
    /// `movers` is how many colours of mover there are to explain: 0, 1 or 2.
    Legend(const FigureData& figureData, const Theme& theme, int movers, double width);

    double height() const;
    void sketch(QPointF topLeft, Layer& layer) const;

private:
    struct Entry {
        enum Sample { Lines, Fold, Dots };
        Sample sample;
        std::vector<Stroke> strokes;
        QString text;
        double width = 0;
    };

    static std::vector<Entry> entries(const FigureData& figureData, const Theme& theme, int movers);
    double sampleWidth(const Entry& entry) const;

    const Theme& theme_;
    double width_;
    std::vector<std::vector<Entry>> lines_;
};

/// A round length under a phylogram, at the height `y`.
void sketchScaleBar(const TreeView& tree, double y, Layer& layer);

} // namespace regraft::app
