#pragma once

#include "app/figure/columns.h"
#include "app/figure/view_state.h"

namespace regraft::app {

/// The kinds of mark that one item has, for their keys.
enum class Part : quint64 {
    Stem,
    Bar,
    Fold,
    ThinFold,
    Leader,
    Name,
    RestOfName,

    Support,
    Backing,
    Badge,
    Match,
    Halo,
    Role,

    MovingStem,
    MovingBar,
    Count
};

inline quint64 markKey(NodeId item, Part part) {
    return item * static_cast<quint64>(Part::Count) + static_cast<quint64>(part);
}

/// One tree of a picture at one moment: what the functions that sketch its parts all need.
struct TreeView {
    const Theme& theme;
    const Columns& columns;
    const ViewState& viewState;
    ColumnId id;

    const Scene& scene() const { return viewState.frame->scenes[id]; }
    const Columns::Column& column() const { return columns.trees[id]; }
    /// Whose colour its differing edges have, and whose leaves' traits it shows.
    Side side() const { return sideOf(id); }
    double time() const { return viewState.phase.travel; }
    Placement place(NodeId item) const { return scene().place(item, time()); }
    QPointF point(double x, double y) const { return {column().x(x), columns.nearY(y)}; }
    QPointF point(NodeId item) const {
        const Placement at = place(item);
        return point(at.x, at.y);
    }

    /// Null unless the focus belongs to this frame.
    const Focus* focus() const {
        return viewState.focus && viewState.focus->frame == viewState.frame ? viewState.focus.get()
                                                                            : nullptr;
    }
    /// Likewise.
    const DrawnArrows* arrows() const {
        return viewState.arrows && viewState.arrows->frame == viewState.frame
                   ? viewState.arrows.get()
                   : nullptr;
    }
    /// That of the arrow with which a taxon travels; invalid if there is none.
    QColor arrowColour(TaxonId taxon) const;
    /// The colour of the mover that `item` is a part of; invalid for others.
    QColor moverColour(NodeId item) const;
    /// Thinner where rows are thin, so that lines do not run together.
    Stroke stroke(EdgeKind start, EdgeKind end) const;
};

/// A leaf or folded clade in the picture.
struct Row {
    NodeId item = noNode;
    double y = 0;
    double labelEnd = 0;
};

/// Adds the edges, and returns the rows top to bottom; where they are merged, a sample of them.
/// What moves goes to `above`, and halos to `below`.
std::vector<Row> sketchEdges(const TreeView& tree, Layer& layer, Layer& below, Layer& above);

struct HiddenSupports {
    NodeId shared = 0;
    NodeId differing = 0;
};

/// Adds the supports that have room, those of differing edges first, and counts the others.
/// With `counts`, an edge has the percentage of the trees that agree in place of its supports.
void sketchSupports(const TreeView& tree, const FigureData& figureData, const DrawnCounts* counts,
                    Layer& layer, HiddenSupports& hidden);

/// Trees that agree, hold either alternative, say something else, and cannot tell.
std::vector<PieSlice> slicesOf(const EdgeCounts& counts, std::size_t trees, const Theme& theme);
double radiusOfPies(const TreeView& tree);
/// A little before its node, so that the fork stays in sight.
QPointF usualPlaceOfPie(const TreeView& tree, NodeId item, double radius);
/// Adds the pies that have room, those with most conflict first, and counts the others.
NodeId sketchPies(const TreeView& tree, const DrawnCounts& counts, Layer& layer);

/// The room that the next two need: between the tips and the names, and beyond the root.
double widthOfMarks(const FigureData& figureData, const Theme& theme);
double widthOfShadeLabels(const FigureData& figureData, const Theme& theme);
/// Adds the dots at the tips, and the strips.
void sketchTraits(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                  Layer& layer);
void sketchShades(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                  Layer& layer);

/// The colour behind the rows of one of a finding's three groups.
QColor colourOfRole(std::size_t role, const Theme& theme);
/// The node whose edge is the finding's, or noNode. A tree in mid-plan has none.
NodeId claimedNode(const TreeView& tree, const FigureData& figureData);
/// Adds bands behind the finding's groups to `below`, and its edge's support to `above`.
void sketchFinding(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                   Layer& below, Layer& above);

/// Adds the names, and sets each row's `labelEnd`.
void sketchNames(const TreeView& tree, const FigureData& figureData, std::vector<Row>& rows,
                 Layer& layer, Layer& below, Layer& above);

/// Adds the edges that change their ends, and the backdrop and route of each mover.
void sketchMove(const TreeView& tree, Layer& layer, Layer& backdrop, Layer& above);

/// Adds an arrow for each move in view, and returns how many of them have no room.
std::size_t sketchArrows(const TreeView& tree, Layer& layer);

/// noNode unless the links are so many that their connectors would be one blot.
NodeId mostConnectorsOfLeaf(const FigureData& figureData);
/// Between two neighbouring columns. `colours` may be null.
void sketchConnectors(const Sides<const TreeView*>& trees,
                      const Sides<const std::vector<Row>*>& rows, const FigureData& figureData,
                      Layer& layer);

} // namespace regraft::app
