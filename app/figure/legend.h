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
        enum Sample { Lines, Fold, Oval, Mover, Dot, Square, Ramp, Heading, Words };
        Sample sample;
        std::vector<Stroke> strokes;
        QString text;
        double width = 0; ///< With the gap before it.
    };

    static std::vector<Entry> entries(const FigureData& figureData, const Theme& theme, int movers);
    static void addTrait(const TraitColours& colours, const QString& heading, Entry::Sample sample,
                         const Theme& theme, std::vector<Entry>& found);
    static void addCounts(const FigureData& figureData, const Theme& theme,
                          std::vector<Entry>& found);
    void sketchSample(const Entry& entry, QPointF start, quint64& key, Layer& layer) const;
    double gapBefore(const Entry& entry) const;
    /// With the gap after it.
    double sampleWidth(const Entry& entry) const;

    const Theme& theme_;
    double width_;
    std::vector<std::vector<Entry>> lines_;
};

/// A round length under a phylogram, at the height `y`.
void sketchScaleBar(const TreeView& tree, double y, Layer& layer);

} // namespace regraft::app
