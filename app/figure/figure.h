#pragma once

#include "app/figure/columns.h"
#include "app/figure/tree_view.h"
#include "app/figure/view_state.h"

namespace regraft::app {

/// What a figure has around its trees. It stays the same from moment to moment, so nothing shifts.
struct Framing {
    bool firstColumnOnly = false; ///< For the panels of a storyboard.
    bool titles = true;
    bool legend = true;
    int movers = 0;       ///< As for Legend.
    int captionLines = 0; ///< Room above the trees.
    int noteLines = 0;    ///< Room below the legend.
};

/// The one painter behind the screen and every kind of export.
class Figure {
public:
    Figure(std::shared_ptr<const FigureData> figureData, Theme theme);

    const FigureData& figureData() const { return *figureData_; }
    const Theme& theme() const { return theme_; }

    /// The height that a figure of this width needs beyond its rows.
    double surroundHeight(double width, const Framing& framing) const;
    Columns columns(const QRectF& rect, const Framing& framing, const ViewState& viewState) const;
    /// The same for one tree. The view of a later column follows the taxa that the first one shows.
    Columns columnsOf(ColumnId column, Columns first, const ViewState& viewState) const;
    /// The lines that a caption or note takes in a figure of this width.
    QStringList wrap(const QString& text, double width, const TextStyle& style) const;

    /// The data's notes as one text.
    QString notes() const;
    /// The lines that `note` takes, with what `sketch` may add to it about supports and arrows.
    int noteLines(const QString& note, double width, bool arrows) const;

    Sketch blankSketch(QSizeF size) const;
    /// Adds the figure to `sketch`, within `rect`. The layers' names start with `prefix`.
    void sketch(Sketch& sketch, const QRectF& rect, const Framing& framing,
                const ViewState& viewState, const Message& caption = {}, const QString& note = {},
                const QString& prefix = {}) const;

private:
    QMarginsF margins(double width, const Framing& framing) const;
    bool hasScaleBar() const;
    /// Adds the supports and the counts, and returns a note on those that have no room.
    QString sketchNumbers(const std::vector<TreeView>& trees, const std::vector<Layer*>& layers,
                          Layer& pies) const;
    void sketchTitles(const Columns& columns, std::size_t move, double y, Layer& layer) const;
    void sketchLines(const QString& text, const QRectF& rect, int lines, TextStyle style,
                     Layer& layer) const;

    std::shared_ptr<const FigureData> figureData_;
    Theme theme_;
    ColumnNeeds needs_;
};

} // namespace regraft::app
