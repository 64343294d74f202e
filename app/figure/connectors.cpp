#include "app/figure/tree_view.h"

#include <QHash>
#include <QSet>

namespace regraft::app {
namespace {

class ConnectorSketcher {
public:
    ConnectorSketcher(const Sides<const TreeView*>& trees,
                      const Sides<const std::vector<Row>*>& rows, const FigureData& figureData)
        : trees_(trees), colours_(figureData.tips ? &*figureData.tips : nullptr),
          mostOfLeaf_(mostConnectorsOfLeaf(figureData)), theme_(trees.left->theme) {
        for (const Side side : bothSides)
            if (trees[side]->column().nameSize > 0)
                for (const Row& row : *rows[side])
                    labelEnds_[side].insert(row.item, row.labelEnd);
    }

    /// Where rows are thinner than lines, connectors of only some of them are drawn.
    void addFrom(Side side, const std::vector<Row>& rows, Layer& layer) {
        const TreeView& tree = *trees_[side];
        const double spacing = 3 * theme_.finest;
        const bool thinning = tree.column().pitch < 2 * theme_.finest;
        double lastY = -1e9;
        for (const Row& row : rows) {
            const auto [drawing, node] = tree.scene().origin(row.item);
            const TaxonId taxon = (*drawing)[node].taxon;
            if (taxon == noTaxon ||
                (thinning && std::floor(row.y / spacing) == std::floor(lastY / spacing)))
                continue;
            lastY = row.y;
            // The left rows have covered the connectors that end within the view.
            if (!thinning || side == Side::Left || !isInView(Side::Left, taxon))
                add(taxon, layer);
            // Such a row may go with any number of rows of the other tree.
            constexpr NodeId mostOnScreen = 1000;
            if (const Fold fold = drawing->foldAt(node);
                !thinning && (fold == Fold::Value || fold == Fold::Leaf))
                forEachTaxonInRow(*drawing, node,
                                  std::min(theme_.onScreen ? mostOnScreen : noNode,
                                           fold == Fold::Leaf ? mostOfLeaf_ : noNode),
                                  [&](TaxonId each) { add(each, layer); });
        }
    }

    void finish(Layer& layer) {
        std::ranges::move(emphasised_.marks, std::back_inserter(layer.marks));
    }

private:
    NodeId rowOf(Side side, TaxonId taxon) const {
        return trees_[side]->scene().drawing->rowNodeOf[taxon];
    }

    bool isInView(Side side, TaxonId taxon) const {
        const double y = trees_[side]->place(rowOf(side, taxon)).y;
        const Band view = trees_[side]->columns.view;
        return view.top <= y && y <= view.bottom;
    }

    /// That of nearly all taxa at either end. The pooled categories have none.
    QColor traitColour(TaxonId taxon) const {
        for (const Side side : bothSides) {
            if (colours_ == nullptr)
                break;
            const std::size_t usual =
                colours_->classes->mainClassOf(trees_[side]->side(), *trees_[side]->scene().drawing,
                                               rowOf(side, taxon), 0.8, theme_.onScreen);
            if (usual < colours_->categories.size() - (colours_->pooled > 0 ? 1 : 0))
                return theme_.legible(colours_->categories[usual].colour);
        }
        return {};
    }

    void add(TaxonId taxon, Layer& layer) {
        const quint64 key = quint64{trees_.left->id} << 56U |
                            quint64{rowOf(Side::Left, taxon)} << 28U | rowOf(Side::Right, taxon);
        if (drawn_.contains(key))
            return;
        drawn_.insert(key);
        Sides<QPointF> label;
        Sides<QPointF> bend;
        for (const Side side : bothSides) {
            const Columns::Column& column = trees_[side]->column();
            const double y = trees_[side]->point(rowOf(side, taxon)).y();
            const double end = column.nameSize == 0
                                   ? column.nameX
                                   : labelEnds_[side].value(rowOf(side, taxon), column.connectorX);
            label[side] = {side == Side::Left ? std::min(end, column.connectorX)
                                              : std::max(end, column.connectorX),
                           y};
            bend[side] = {column.connectorX, y};
            if (const bool facesAway = (column.direction > 0) != (side == Side::Left); facesAway)
                label[side] = bend[side] = {column.rootX, y};
        }
        const QPolygonF points({label.left, bend.left, bend.right, label.right});
        const TreeView& left = *trees_.left;
        const bool dense = left.column().pitch < 4 * theme_.finest;
        const Stroke plain{faded(theme_.connector, dense ? 0.6 : 1),
                           theme_.onScreen ? 1 : 0.75 * theme_.lineWidth};
        const double strong = dense ? plain.width : 1.6 * theme_.lineWidth;
        const Focus* focus = left.focus();
        if (focus != nullptr && (focus->members[taxon] || focus->responsible[taxon]))
            emphasised_.connector(key, points,
                                  {focus->responsible[taxon] ? theme_.only[sideOf(focus->column)]
                                                             : theme_.selection.darker(118),
                                   strong});
        else if (const QColor mover = left.moverColour(rowOf(Side::Left, taxon)); mover.isValid())
            emphasised_.connector(key, points,
                                  mixed(plain, {mover, strong}, left.viewState.phase.glow));
        else if (const QColor arrow = left.arrowColour(taxon); arrow.isValid())
            emphasised_.connector(key, points, {arrow, strong});
        else if (const QColor trait = traitColour(taxon); trait.isValid())
            layer.connector(key, points,
                            {faded(trait, dense ? 0.6 : 0.9), std::lerp(plain.width, strong, 0.6)});
        else
            layer.connector(key, points, plain);
    }

    Sides<const TreeView*> trees_;
    const TraitColours* colours_;
    NodeId mostOfLeaf_;
    const Theme& theme_;
    Sides<QHash<NodeId, double>> labelEnds_;
    QSet<quint64> drawn_;
    Layer emphasised_;
};

} // namespace

NodeId mostConnectorsOfLeaf(const FigureData& figureData) {
    constexpr TaxonId mostInAll = 2000;
    constexpr NodeId fewestOfLeaf = 4;
    const MatchedPair& pair = figureData.pair();
    const NodeId most = std::max(mostInAll / figureData.rows(), fewestOfLeaf);
    return pair.linking != Linking::None && pair.commonLeaves() > mostInAll &&
                   pair.commonLeaves() / figureData.rows() > most
               ? most
               : noNode;
}

void sketchConnectors(const Sides<const TreeView*>& trees,
                      const Sides<const std::vector<Row>*>& rows, const FigureData& figureData,
                      Layer& layer) {
    ConnectorSketcher sketcher(trees, rows, figureData);
    for (const Side side : bothSides)
        sketcher.addFrom(side, *rows[side], layer);
    sketcher.finish(layer);
}

} // namespace regraft::app
