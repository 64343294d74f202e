#include "app/figure/tree_view.h"

namespace regraft::app {
namespace {

using Share = TaxonClasses::Share;

// In units of the text size.
constexpr double tipWidth = 1.25;
constexpr double stripWidth = 1.0;
constexpr double shadePadding = 0.5;

TextStyle shadeText(const Theme& theme) {
    return {theme.text, theme.em, TextStyle::Start, false, true};
}

/// Adds one column of marks beside the rows.
class MarkColumn {
public:
    MarkColumn(const TreeView& tree, const TraitColours& colours, std::size_t number, double from,
               double to, Layer& layer)
        : tree_(tree), colours_(colours), layer_(layer),
          firstKey_((quint64{number} * tree.columns.trees.size() + tree.id) << 48U),
          left_(std::min(from, to)), width_(std::abs(to - from)) {}

    void addDots(const std::vector<Row>& rows) const {
        const double radius = std::min(0.46 * tree_.column().pitch, 0.5 * width_);
        for (const Row& row : rows) {
            std::vector<PieSlice> slices;
            for (const Share share : sharesOf(row))
                slices.push_back({colourOf(share), static_cast<double>(share.taxa)});
            const auto [drawing, node] = tree_.scene().origin(row.item);
            const bool isGroup = drawing->isFolded(node);
            layer_.pie(keyOf(row), {left_ + width_ / 2, row.y},
                       isGroup ? radius : std::min(radius, 0.36 * tree_.theme.em), slices,
                       {tree_.theme.connector, 0.6 * tree_.theme.lineWidth});
        }
    }

    /// Rows too thin to tell apart run together.
    void addCells(const std::vector<Row>& rows) const {
        const double pitch = std::max(tree_.column().pitch, tree_.theme.finest);
        const bool parted = tree_.column().nameSize > 0;
        const double half = parted ? std::min(0.44 * pitch, 0.7 * tree_.theme.em) : pitch / 2;
        std::optional<TaxonClasses::Class> above;
        for (std::size_t at = 0; at < rows.size(); ++at) {
            const std::vector<Share> shares = sharesOf(rows[at]);
            if (!parted && shares.size() == 1 && above == shares[0].of &&
                rows[at].y - rows[at - 1].y < 4 * pitch) {
                layer_.marks.back().b.setY(rows[at].y + half);
                continue;
            }
            double total = 0;
            for (const Share share : shares)
                total += share.taxa;
            double x = left_;
            for (const Share share : shares) {
                const double width = width_ * share.taxa / total;
                if (share.of != TaxonClasses::none)
                    layer_.box(keyOf(rows[at]) + share.of, {x, rows[at].y - half, width, 2 * half},
                               0, colourOf(share));
                x += width;
            }
            above.reset();
            if (shares.size() == 1 && shares[0].of != TaxonClasses::none)
                above = shares[0].of;
        }
    }

private:
    quint64 keyOf(const Row& row) const { return firstKey_ + (quint64{row.item} << 10U); }

    std::vector<Share> sharesOf(const Row& row) const {
        const auto [drawing, node] = tree_.scene().origin(row.item);
        const double presence =
            tree_.scene().startKind(row.item).edge == EdgeKind::None ? tree_.time()
            : tree_.scene().kinds[row.item].edge == EdgeKind::None   ? 1 - tree_.time()
                                                                     : 1;
        if (presence < 0.5)
            return {};
        return colours_.classes->sharesOf(tree_.side(), *drawing, node, tree_.theme.onScreen);
    }

    QColor colourOf(Share share) const {
        return share.of == TaxonClasses::none
                   ? tree_.theme.background
                   : tree_.theme.legible(colours_.categories[share.of].colour);
    }

    const TreeView& tree_;
    const TraitColours& colours_;
    Layer& layer_;
    quint64 firstKey_;
    double left_;
    double width_;
};

/// The stretches of neighbouring rows that hold only shaded taxa, and perhaps unmatched leaves.
std::vector<Band> shadedBands(const TreeView& tree, const std::vector<Row>& rows,
                              const ShadedTaxa& shade) {
    const double half = std::max(tree.column().pitch, tree.theme.finest) / 2;
    std::vector<Band> bands;
    bool continues = false;
    for (const Row& row : rows) {
        const auto [drawing, node] = tree.scene().origin(row.item);
        if (drawing->taxonCounts[node] == 0)
            continue;
        const bool isShaded =
            shade.classes->mainClassOf(tree.side(), *drawing, node, 1, tree.theme.onScreen) == 0;
        if (isShaded && !continues)
            bands.push_back({row.y - half, 0});
        if (isShaded)
            bands.back().bottom = row.y + half;
        continues = isShaded;
    }
    return bands;
}

} // namespace

double widthOfMarks(const FigureData& figureData, const Theme& theme) {
    return theme.em * ((figureData.tips ? tipWidth : 0) +
                       stripWidth * static_cast<double>(figureData.strips.size()));
}

double widthOfShadeLabels(const FigureData& figureData, const Theme& theme) {
    double width = 0;
    for (const ShadedTaxa& shade : figureData.shades)
        if (!shade.label.isEmpty())
            width = std::max(width, theme.metrics.width(shade.label, shadeText(theme)) +
                                        2 * shadePadding * theme.em);
    return width;
}

void sketchTraits(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                  Layer& layer) {
    const Columns::Column& column = tree.column();
    const double step = column.direction * tree.theme.em;
    double x = column.tipX + 0.2 * step;
    std::size_t number = 0;
    if (figureData.tips) {
        const MarkColumn tips(tree, *figureData.tips, number++, x, x + (tipWidth - 0.15) * step,
                              layer);
        column.nameSize > 0 ? tips.addDots(rows) : tips.addCells(rows);
        x += tipWidth * step;
    }
    for (const TraitColours& strip : figureData.strips) {
        MarkColumn(tree, strip, number++, x, x + (stripWidth - 0.15) * step, layer).addCells(rows);
        x += stripWidth * step;
    }
}

void sketchShades(const TreeView& tree, const FigureData& figureData, const std::vector<Row>& rows,
                  Layer& layer) {
    const Theme& theme = tree.theme;
    const Columns::Column& column = tree.column();
    const double outerX = column.outerX;
    TextStyle style = shadeText(theme);
    style.anchor = column.direction > 0 ? TextStyle::Start : TextStyle::End;
    const double room = std::abs(column.rootX - outerX) - 2 * shadePadding * theme.em + 0.01;
    Layer labels;
    quint64 key = quint64{tree.id} << 48U;
    for (const ShadedTaxa& shade : figureData.shades) {
        key = (key | 0xFFFFFFU) + 1;
        const std::vector<Band> bands = shadedBands(tree, rows, shade);
        for (const Band band : bands)
            layer.box(++key,
                      QRectF(QPointF(outerX, band.top), QPointF(column.connectorX, band.bottom))
                          .normalized(),
                      0, faded(shade.colour, 0.27));
        if (bands.empty())
            continue;
        // The middle of its largest band, or the nearest free line.
        const Band largest = std::ranges::max(bands, {}, &Band::height);
        const double middle = (largest.top + largest.bottom) / 2;
        double y = middle;
        for (int tried = 1;
             std::ranges::any_of(labels.marks,
                                 [&](const Mark& other) {
                                     return std::abs(other.a.y() - 0.35 * theme.em - y) < theme.em;
                                 });
             ++tried)
            y = middle + (tried % 2 == 0 ? 0.6 : -0.6) * tried * theme.em;
        labels.text(key | 0xFFFFFFU, {outerX + column.direction * shadePadding * theme.em, y},
                    theme.metrics.width(shade.label, style) > room
                        ? theme.metrics.elided(shade.label, style, room)
                        : shade.label,
                    style);
    }
    std::ranges::move(labels.marks, std::back_inserter(layer.marks));
}

} // namespace regraft::app
