#pragma once

#include "app/figure/theme.h"

#include <optional>

namespace regraft::app {

/// Points that each stand for one tree of a set.
struct ScatterPlot {
    struct Point {
        QPointF at;
        std::size_t tree = 0;
    };

    std::vector<Point> points;
    QString xTitle;
    QString yTitle;
    QString note;
    /// A map has one scale on both axes, and its points are coloured by their place in the set.
    bool isMap = false;
    std::size_t treeCount = 0;
    std::vector<bool> isBurnIn; ///< By tree; may be empty.

    /// `marked` is a tree with a ring around it.
    Sketch sketch(const Theme& theme, QSizeF size, std::optional<std::size_t> marked) const;
    /// The nearest, if it is near enough to have been meant.
    std::optional<std::size_t> treeAt(const Theme& theme, QSizeF size, QPointF position) const;
};

} // namespace regraft::app
