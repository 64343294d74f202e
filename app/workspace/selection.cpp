#include "app/workspace/selection.h"

#include "engine/layout/row_names.h"

namespace regraft::app {
namespace {

/// The rows of the clade and of its closest match; only their edges if the clades are large.
Band bandOf(const Focus& focus) {
    Band band{1, 0};
    for (const auto& [column, node] :
         {DrawnNode{focus.column, focus.node},
          DrawnNode{focus.otherColumn.value_or(0), focus.counterpart}}) {
        const Scene& scene = focus.frame->scenes[column];
        if (node == noNode)
            continue;
        const Outline& outline = scene.drawing->outline;
        constexpr NodeId small = 40;
        for (NodeId item = node;
             item < (outline.nodes[node].size < small ? outline.end(node) : node + 1); ++item)
            band = {std::min(band.top, scene.place(item, 1).y),
                    std::max(band.bottom, scene.place(item, 1).y)};
    }
    return band;
}

naming::Members membersOf(const Focus& focus, const FigureData& picture) {
    if (!picture.grouped)
        return membersBelow(*picture.names, *focus.frame->scenes[focus.column].drawing, focus.node);
    std::vector<TaxonId> taxa;
    for (TaxonId taxon = 0; taxon < picture.grouped->groupOf.size(); ++taxon)
        if (const TaxonId group = picture.shownAs(taxon); group != noTaxon && focus.members[group])
            taxa.push_back(taxon);
    return picture.names->finder().of(taxa);
}

void addNames(Focus& focus, const FigureData& picture) {
    constexpr std::size_t mostListed = 30;
    const Drawing& drawing = *focus.frame->scenes[focus.column].drawing;
    const bool isRow = drawing.outline.isLeaf(focus.node);
    focus.name = isRow ? Message::name(picture.labels->of(drawing, focus.node).toStdString())
                       : Message::tr("This clade");
    if (drawing.taxonCounts[focus.node] == 0 || (isRow && !drawing.isFolded(focus.node)))
        return;
    const naming::Members members = membersOf(focus, picture);
    if (members.size == 0)
        return;
    if (!isRow)
        focus.name = picture.names->withSize(members);
    if (picture.names->nameOf(members).source != NameSource::Members)
        focus.listOfMembers = picture.names->listOfMembers(members, mostListed);
}

} // namespace

Selection::Selection(Document& document, Player& player, Viewport& viewport)
    : document_(document), player_(player), viewport_(viewport) {
    connect(&player, &Player::frameChanged, this, &Selection::adoptFrame);
}

void Selection::point(Pointer& pointer, std::optional<DrawnNode> drawn, bool reveal) {
    if (drawn == pointer.drawn && !reveal)
        return;
    pointer.drawn = drawn;
    pointer.jobs.cancel();
    if (!drawn) {
        pointer.focus.reset();
        emit focusChanged();
        return;
    }
    pointer.jobs.start(
        [frame = frame_, picture = player_.figureData(), drawn](const Progress&) {
            Focus focus = Focus::on(frame, drawn->column, drawn->node);
            addNames(focus, *picture);
            return std::make_shared<const Focus>(std::move(focus));
        },
        [this, &pointer, reveal](std::shared_ptr<const Focus> focus) {
            pointer.focus = std::move(focus);
            if (reveal)
                viewport_.reveal(bandOf(*pointer.focus));
            emit focusChanged();
        });
}

void Selection::select(std::optional<DrawnNode> drawn, bool reveal) {
    wantedEdge_.reset();
    point(selected_, drawn, reveal);
    emit changed();
}

void Selection::hover(std::optional<DrawnNode> drawn) {
    point(hovered_, drawn, false);
}

void Selection::adoptFrame() {
    if (frame_ == player_.frame())
        return;
    const std::shared_ptr<const Frame> before = std::exchange(frame_, player_.frame());
    const auto pair = player_.figureData() ? player_.figureData()->tanglegram->pair : nullptr;
    const bool samePair = std::exchange(pair_, pair) == pair && pair;
    const std::optional<DrawnNode> drawn = selected_.drawn;
    point(hovered_, std::nullopt, false);
    point(selected_, std::nullopt, false);

    // The same clade stays selected when the same step is only drawn anew.
    if (drawn && samePair && before->move == frame_->move) {
        const Drawing& old = *before->scenes[drawn->column].drawing;
        const TaxonId taxon = old[old.outline.end(drawn->node) - 1].taxon;
        if (taxon != noTaxon)
            point(
                selected_,
                DrawnNode{drawn->column,
                          drawing(drawn->column).cladeAround(taxon, old.taxonCounts[drawn->node])},
                false);
    }
    if (!samePair)
        wantedEdge_.reset();
    emit changed();
    showWantedEdge();
}

void Selection::showEdge(Side side, NodeId edge) {
    if (!pair_)
        return;
    if (!pair_->trees[side].tree.isLeaf(edge) && (frame_->move > 0 || player_.step() > 0))
        player_.jumpTo(0);
    wantedEdge_ = Branch{side, edge};
    showWantedEdge();
}

void Selection::showWantedEdge() {
    if (!wantedEdge_)
        return;
    const auto [side, edge] = *wantedEdge_;
    const Drawing& shown = drawing(columnOf(side));
    const TaxonId taxon = pair_->trees[side].taxonOf[edge];
    const NodeId shownEdge = player_.figureData()->tanglegram->shown[side].shownEdge(edge);
    const NodeId node = taxon != noTaxon ? shown.rowNodeOf[taxon] : shown.nodeShowing(shownEdge);
    if (node == noNode)
        return wantedEdge_.reset();
    if (shown.isFolded(node) && shown.groupAt(node) == nullptr &&
        (taxon != noTaxon || shown[node].edge != shownEdge))
        return setFolded({columnOf(side), node}, false);
    select(DrawnNode{columnOf(side), node}, true);
}

CladeKey Selection::keyOf(DrawnNode drawn) const {
    const std::vector<CladeKey>& keys = player_.figureData()->tanglegram->arrangement->taxonKeys;
    CladeKey key = 0;
    for (TaxonId taxon = 0; taxon < keys.size(); ++taxon)
        if (drawing(drawn.column).holds(drawn.node, taxon))
            key += keys[taxon];
    return key;
}

void Selection::setFolded(DrawnNode drawn, bool folded) {
    const CladeKey key = keyOf(drawn);
    document_.change(folded ? tr("Fold clade") : tr("Unfold clade"), [&](State& state) {
        FoldChoices& folds = state.drawing.folds;
        (folded ? folds.folded : folds.opened).insert(key);
        (folded ? folds.opened : folds.folded).erase(key);
    });
}

} // namespace regraft::app
