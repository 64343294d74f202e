#include "app/figure/columns.h"

namespace regraft::app {
namespace {

struct NameSizes {
    double size = 0;
    double presence = 0; ///< The share of their width that names get, from 0 to 1.
    bool areShown = false;
};

NameSizes nameSizes(const Theme& theme, double room, double widestLabel, double pitch) {
    constexpr double lineSpacing = 1.12;
    // Long names make all names smaller only up to a point; past it they alone shrink.
    const double sizeForWidth =
        std::clamp(room / std::max(widestLabel, 1.0), 0.7 * theme.em, theme.em);
    const double size = std::min(sizeForWidth, pitch / lineSpacing);
    // The column narrows smoothly as rows get thinner, so that zooming never jumps.
    const double smallest = std::min(theme.smallestName, sizeForWidth);
    return {size, std::clamp(4 * size / smallest - 3, 0.0, 1.0), size >= smallest};
}

} // namespace

ByColumn<double> widestLabels(const FigureData& figureData, const Theme& theme) {
    ByColumn<double> widest;
    for (const TreeColumn& column : figureData.columns) {
        widest.push_back(0);
        for (const QString& label : column.longestLabels)
            widest.back() = std::max(widest.back(),
                                     theme.metrics.width(theme.spelled(label), theme.nameText(1)));
    }
    return widest;
}

Columns columnsFor(const Theme& theme, const QRectF& area, Band view,
                   std::span<const TreeColumn> shown, const ByColumn<double>& rows,
                   const ColumnNeeds& needs) {
    const TreeColumn::Join join = shown.front().toNext;
    const bool sharesNames = join == TreeColumn::SharedNames;
    const double share = area.width() / static_cast<double>(shown.size());
    const double width = sharesNames ? 0.82 * area.width() : share;
    const double marks = std::min(needs.marks, 0.4 * width);
    const double margin = std::min(needs.shadeLabels, 0.25 * width);
    // A few rows make shallow trees and plain connectors, which can spare room for long names.
    const bool favoursNames = std::ranges::max(rows) <= 12 &&
                              std::ranges::max(needs.widestLabels) * theme.em > 0.52 * width;
    const double mostForNames = (sharesNames    ? 0.74
                                 : favoursNames ? 0.7
                                                : 0.52) *
                                (width - marks - margin);
    const double gap = 0.45 * theme.em;
    const double bend = shown.size() == 1 || sharesNames ? 0
                        : join == TreeColumn::Connectors && theme.style.connectors
                            ? (favoursNames ? 0.06 : 0.12) * width
                            : theme.em;
    const double wholeHeight = area.height() / view.height();

    Columns columns{area, view};
    for (ColumnId id = 0; id < shown.size(); ++id) {
        // Trees that are compared have their names in one size.
        const NameSizes names =
            join == TreeColumn::None
                ? nameSizes(theme, mostForNames, needs.widestLabels[id], wholeHeight / rows[id])
                : nameSizes(theme, mostForNames,
                            std::ranges::max(std::span(needs.widestLabels).first(shown.size())),
                            wholeHeight / std::ranges::max(rows));
        const double namesWidth =
            std::min(needs.widestLabels[id] * names.size, mostForNames) * names.presence;
        Columns::Column& column = columns.trees.emplace_back();
        column.direction = shown[id].facesRight ? 1 : -1;
        column.outerX =
            area.left() + share * static_cast<double>(shown[id].facesRight ? id : id + 1);
        const bool hasBandAtRoot = id > 0 && shown[id].facesRight && join == TreeColumn::Connectors;
        column.rootX = column.outerX + column.direction * (margin + (hasBandAtRoot ? bend : 0));
        column.connectorX = column.outerX + column.direction * (width - bend);
        column.nameX = column.connectorX - column.direction * (namesWidth + gap * names.presence);
        column.tipX = column.nameX - column.direction * (gap + marks);
        column.nameSize = !names.areShown  ? 0
                          : theme.onScreen ? std::floor(names.size)
                                           : names.size;
        column.pitch = wholeHeight / rows[id];
        if (sharesNames && id > 0) {
            column.tipX = column.nameX = column.connectorX = columns.trees[id - 1].connectorX;
            column.nameSize = 0;
        }
    }
    return columns;
}

} // namespace regraft::app
