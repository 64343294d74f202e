#pragma once

#include "app/figure/figure_data.h"
#include "app/figure/theme.h"

namespace regraft::app {

/// Where the trees, names and connectors lie in a picture.
struct Columns {
    struct Column {
        double outerX = 0; ///< The border of the column, beyond the root.
        double rootX = 0;
        double tipX = 0;
        double nameX = 0;      ///< The end of the names that is next to the tree.
        double connectorX = 0; ///< Where the connectors start to bend.
        double nameSize = 0;   ///< 0 where the rows are too thin for names.
        double pitch = 0;      ///< The height of a row.
        double direction = 1;  ///< From the root to the names: 1 is rightward.

        /// Below 1, gives the levels near the leaves more room. Only for a cladogram.
        double warp = 1;

        Band depths; ///< The part of the way from root to names that fills the column.

        /// From 0 to 1 within the column.
        double across(double depth) const {
            if (warp != 1)
                depth = 1 - std::pow(static_cast<float>(std::max(1 - depth, 0.0)),
                                     static_cast<float>(warp));
            return (depth - depths.top) / depths.height();
        }
        /// Whether any of the way from `from` to `to` is in the column.
        bool shows(double from, double to) const {
            return depths == Band{} || (across(to) >= 0 && across(from) <= 1);
        }
        double x(double depth) const {
            return rootX + (tipX - rootX) * std::clamp(across(depth), 0.0, 1.0);
        }
    };

    QRectF area;
    Band view; ///< The part of the trees that fills the area.
    ByColumn<Column> trees;

    double y(double treeY) const {
        return area.top() + (treeY - view.top) / view.height() * area.height();
    }
    /// Kept near the area: painting far outside it is slow and overflows.
    double nearY(double treeY) const {
        return std::clamp(y(treeY), area.top() - 4 * area.height(),
                          area.bottom() + 4 * area.height());
    }
    double treeY(double y) const {
        return view.top + (y - area.top()) / area.height() * view.height();
    }
    /// The column that `x` is in, or the nearest.
    ColumnId columnAt(double x) const {
        const auto count = static_cast<double>(trees.size());
        return static_cast<ColumnId>(
            std::clamp((x - area.left()) / area.width() * count, 0.0, count - 1));
    }
};

/// The width of each column's widest label, in units of its size.
ByColumn<double> widestLabels(const FigureData& figureData, const Theme& theme);

/// What each column needs room for, beside its tree.
struct ColumnNeeds {
    ByColumn<double> widestLabels;
    double marks = 0;       ///< Between the tips and the names.
    double shadeLabels = 0; ///< Beyond the root.
};

/// Shares the area among the `shown` columns. `rows` has those of all the picture's columns, which
/// are fractional while a move opens a fold.
Columns columnsFor(const Theme& theme, const QRectF& area, Band view,
                   std::span<const TreeColumn> shown, const ByColumn<double>& rows,
                   const ColumnNeeds& needs);

} // namespace regraft::app
