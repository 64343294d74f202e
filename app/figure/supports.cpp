#include "app/figure/tree_view.h"
#include "app/figure/words.h"
#include "engine/layout/edge_kind.h"

#include <algorithm>

namespace regraft::app {
namespace {

/// Empty if the style does not print those of this edge.
QString supportText(const TreeView& tree, const std::optional<StrongSupport>& strong, NodeId node) {
    const FigureStyle& style = tree.theme.style;
    const Tree& source = tree.scene().drawing->source->tree;
    const NodeId edge = (*tree.scene().drawing)[node].edge;
    std::span<const double> supports = source.supports(edge);
    // As for the threshold, a tree with fewer supports uses its last.
    const std::size_t column =
        std::min<std::size_t>(std::max(style.printedSupportColumn, 1U),
                              std::max<std::size_t>(source.supportScales().size(), 1)) -
        1;
    if (column >= supports.size())
        return {};
    const bool isStrong = strong && strong->isStrong(strong->supportOf(source, edge));
    if ((style.printedSupports == PrintedSupports::Differing &&
         !isDifference(tree.scene().kinds[node].edge)) ||
        style.printedSupports == (isStrong ? PrintedSupports::Weak : PrintedSupports::Strong))
        return {};
    if (style.printedSupportColumn > 0)
        supports = supports.subspan(column, 1);
    QStringList values;
    for (const double support : supports)
        // Rounding down, since 0.946 must not read as a strong 0.95.
        values << shownNumber(support < 1 ? std::floor(support * 100 + 1e-9) / 100 : support);
    return values.join(u'/');
}

QString percentAgreeing(const EdgeCounts* counts) {
    if (counts == nullptr || counts->decisive() == 0)
        return {};
    // Only all and none are told as such.
    const double percent = 100.0 * counts->concordant / counts->decisive();
    return shownNumber(percent == 0 || percent == 100 ? percent
                                                      : std::clamp(std::round(percent), 1.0, 99.0));
}

/// The two halves of the root's edge are one edge, and a half without extent shows nothing.
bool showsItsEdge(const Drawing& drawing, NodeId node) {
    return !drawing.source->tree.isLeaf(drawing[node].edge) &&
           (drawing[node].parent > 0 ||
            drawing.outline.root.fraction != (drawing[node].turned() ? 1 : 0));
}

std::vector<std::pair<NodeId, QString>>
numbersInView(const TreeView& tree, const FigureData& figureData, const DrawnCounts* counts) {
    const Drawing& drawing = *tree.scene().drawing;
    const Band view = tree.columns.view;
    const std::optional<StrongSupport>& strong = figureData.tanglegram->choices.strong[tree.side()];
    const NodeId claimed = claimedNode(tree, figureData);
    std::vector<std::pair<NodeId, QString>> items;
    const auto consider = [&](NodeId item) {
        if (item == 0 || item == claimed || item >= drawing.outline.size() ||
            (counts == nullptr && !showsItsEdge(drawing, item)))
            return;
        const Placement at = tree.place(item);
        if (at.y < view.top || at.y > view.bottom || !tree.column().shows(at.stemX, at.x))
            return;
        if (const QString text = counts != nullptr ? percentAgreeing(counts->at(item))
                                                   : supportText(tree, strong, item);
            !text.isEmpty())
            items.emplace_back(item, text);
    };
    tree.scene().visit(tree.time(), view, 0, consider, [](const MergedNodes&) {});
    std::stable_partition(items.begin(), items.end(), [&](const auto& item) {
        return isDifference(tree.scene().kinds[item.first].edge);
    });
    return items;
}

/// The lines and triangles that are drawn so far, sorted from the top, but for long upright lines.
class Obstacles {
public:
    Obstacles(const Layer& layer, double reach) : reach_(reach) {
        for (const Mark& mark : layer.marks) {
            if (mark.kind != Mark::Line && mark.kind != Mark::Polygon)
                continue;
            const double half = mark.stroke.width / 2;
            const QRectF box = (mark.kind == Mark::Line ? QRectF(mark.a, mark.b).normalized()
                                                        : mark.points.boundingRect())
                                   .adjusted(-half, -half, half, half);
            (box.height() > reach ? tall_ : low_).push_back(box);
        }
        std::ranges::sort(low_, {}, &QRectF::top);
    }

    bool meet(const QRectF& box) const {
        const auto meets = [&](const QRectF& other) { return other.intersects(box); };
        return std::any_of(std::ranges::lower_bound(low_, box.top() - reach_, {}, &QRectF::top),
                           std::ranges::lower_bound(low_, box.bottom(), {}, &QRectF::top), meets) ||
               std::ranges::any_of(tall_, meets);
    }

private:
    double reach_;
    std::vector<QRectF> low_;
    std::vector<QRectF> tall_;
};

} // namespace

void sketchSupports(const TreeView& tree, const FigureData& figureData, const DrawnCounts* counts,
                    Layer& layer, HiddenSupports& hidden) {
    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    if (column.nameSize == 0)
        return;
    const double size =
        std::max(0.72 * column.nameSize, std::min(theme.onScreen ? 9.0 : 6.0, theme.em));
    const double gap = 0.2 * size;
    const QRectF room =
        QRectF(QPointF(column.rootX - column.direction * 0.8 * theme.em, tree.columns.area.top()),
               QPointF(column.nameX, tree.columns.area.bottom()))
            .normalized();
    const Obstacles lines(layer, 4 * column.pitch);
    const bool hasPies =
        figureData.counts && tree.id == 0 && theme.style.countsAs != CountsAs::Numbers;
    const double radius = hasPies ? radiusOfPies(tree) : 0;
    std::vector<QRectF> taken;
    if (hasPies)
        for (const auto& pie : numbersInView(tree, figureData, figureData.counts.get()))
            taken.emplace_back(usualPlaceOfPie(tree, pie.first, radius) - QPointF(radius, radius),
                               2 * QSizeF(radius, radius));
    for (const auto& [item, text] : numbersInView(tree, figureData, counts)) {
        const bool differs = isDifference(tree.scene().kinds[item].edge);
        const TextStyle style{differs             ? mixed(theme.only[tree.side()], theme.text, 0.35)
                              : counts != nullptr ? theme.text
                                                  : theme.mutedText,
                              size, TextStyle::Middle};
        const double width = theme.metrics.width(text, style);
        const QPointF node = hasPies ? usualPlaceOfPie(tree, item, radius) : tree.point(item);

        // Above its edge or below, before its node or after it.
        const double back = column.direction * (width / 2 + gap + radius);
        const double lift = 0.5 * (size + theme.differenceWidth);
        const std::array<QPointF, 6> offsets{
            {{-back, -lift}, {-back, lift}, {back, 0}, {back, -lift}, {back, lift}, {-back, 0}}};
        const auto boxAt = [&](QPointF offset) {
            return QRectF(node + offset - QPointF(width / 2, 0.47 * size),
                          QSizeF(width, 0.94 * size));
        };
        const auto isFree = [&](QPointF offset) {
            return room.contains(boxAt(offset)) &&
                   std::ranges::none_of(
                       taken, [&](const QRectF& other) { return other.intersects(boxAt(offset)); });
        };
        // Digits have neither ascenders nor descenders, so they are lower than their box.
        auto free = std::ranges::find_if(offsets, [&](QPointF offset) {
            return !lines.meet(boxAt(offset).adjusted(0, 0.1 * size, 0, -0.1 * size)) &&
                   isFree(offset);
        });
        // Only a number that the reader needs may cover a line.
        const bool coversLine = free == offsets.end() && (differs || counts != nullptr);
        if (coversLine)
            free = std::ranges::find_if(offsets, isFree);
        if (free == offsets.end()) {
            ++(differs ? hidden.differing : hidden.shared);
            continue;
        }
        taken.push_back(boxAt(*free).adjusted(-gap, 0, gap, 0));
        if (coversLine)
            layer.box(markKey(item, Part::Backing), boxAt(*free), gap,
                      faded(theme.background, 0.85));
        layer.text(markKey(item, Part::Support), node + *free, text, style);
    }
}

} // namespace regraft::app
