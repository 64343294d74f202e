#include "app/workspace/navigator.h"

#include "engine/layout/chosen_groups.h"

namespace regraft::app {

Navigator::Navigator(Document& document, const Results& results, Player& player, Viewport& viewport,
                     Selection& selection)
    : document_(document), results_(results), player_(player), viewport_(viewport),
      selection_(selection) {
    connect(&results, &Results::analysisChanged, this, &Navigator::adoptAnalysis);
    connect(&player, &Player::frameChanged, this, [this] {
        if (picture_ != player_.figureData())
            adoptPicture();
    });
    connect(&jobs_, &JobQueue::failed, &results, &Results::failed);
}

void Navigator::adoptAnalysis() {
    const Analysis& analysis = results_.analysis();
    const std::optional<ViewChoice> view =
        analysis.pair() ? std::optional(analysis.state.view) : std::nullopt;
    if (const std::optional<ViewChoice> before = std::exchange(shownView_, view);
        before && before != view)
        viewport_.fit();
    if (matching_ != analysis.matching)
        adoptPicture();
}

void Navigator::adoptPicture() {
    if (std::exchange(matching_, results_.analysis().matching) != matching_) {
        jobs_.cancel();
        matches_.clear();
        wantedTaxon_.reset();
    }
    picture_ = player_.figureData();
    setMatches(std::move(matches_));
    if (const std::optional<TaxonId> taxon = std::exchange(wantedTaxon_, std::nullopt);
        taxon && picture_ && picture_->shownAs(*taxon) != noTaxon)
        selection_.showEdge(Side::Left,
                            picture_->pair().trees.left.leafOf[picture_->shownAs(*taxon)]);
}

void Navigator::setMatches(std::vector<TaxonId> taxa) {
    matches_ = std::move(taxa);
    std::vector<TaxonId> shown;
    if (picture_ && picture_ == results_.analysis().figureData)
        for (const TaxonId taxon : matches_)
            if (const TaxonId row = picture_->shownAs(taxon);
                row != noTaxon && (shown.empty() || shown.back() != row))
                shown.push_back(row);
    shownMatches_ =
        shown.empty() ? nullptr : std::make_shared<const std::vector<TaxonId>>(std::move(shown));
    emit matchesChanged();
}

void Navigator::go(const std::function<void(ViewChoice&)>& change) {
    document_.change(
        tr("Change of view"), [&](State& state) { change(state.view); }, Document::Kind::Opening);
}

void Navigator::showDisagreement(std::size_t rank) {
    go([rank](ViewChoice& view) { view.disagreement = rank; });
}

void Navigator::returnTo(std::size_t clades) {
    go([clades](ViewChoice& view) {
        view.trail.resize(std::min(clades, view.trail.size()));
        view.disagreement.reset();
    });
}

bool Navigator::canGoBack() const {
    const State& state = document_.state();
    return state.view.disagreement || !state.view.trail.empty() ||
           (state.countsConcordance() && !state.overview);
}

void Navigator::showOverview() {
    document_.change(tr("Change of view"), &State::showConcordance, Document::Kind::Opening);
}

void Navigator::goBack() {
    const State& state = document_.state();
    if (state.countsConcordance() && !state.view.disagreement && state.view.trail.empty())
        return showOverview();
    const std::size_t clades = results_.analysis().trailNames.size();
    returnTo(document_.state().view.disagreement || clades == 0 ? clades : clades - 1);
}

void Navigator::showEveryTaxon(bool every) {
    go([every](ViewChoice& view) { view = {every}; });
}

void Navigator::withKeyOf(DrawnNode drawn, bool asClade,
                          const std::function<void(CladeKey)>& then) {
    if (picture_ != results_.analysis().figureData)
        return;
    jobs_.start(
        [=, explanation = results_.analysis().explanation, picture = picture_,
         drawing = player_.frame()->scenes[drawn.side].drawing](
            const Progress&) -> std::optional<CladeKey> {
            if (!asClade && drawing->groupAt(drawn.node) != nullptr)
                return explanation.names->keyOf(
                    picture->grouped->groups[(*drawing)[drawn.node].taxon]);
            std::vector<bool> taxa(explanation.index->pair->taxonCount());
            for (TaxonId taxon = 0; taxon < taxa.size(); ++taxon)
                taxa[taxon] = picture->shownAs(taxon) != noTaxon &&
                              drawing->holds(drawn.node, picture->shownAs(taxon));
            const std::optional<TaxonSet> clade =
                smallestCladeHolding(*explanation.index, drawn.side, taxa);
            return clade ? std::optional(explanation.names->keyOf(*clade)) : std::nullopt;
        },
        [this, then](std::optional<CladeKey> key) { key ? then(*key) : returnTo(0); });
}

void Navigator::showOnly(DrawnNode drawn) {
    withKeyOf(drawn, true, [this](CladeKey key) {
        const std::size_t known = results_.analysis().trailNames.size();
        go([=](ViewChoice& view) {
            // A disagreement may lie anywhere, so the way on from it starts afresh.
            view.trail.resize(std::exchange(view.disagreement, std::nullopt)
                                  ? 0
                                  : std::min(known, view.trail.size()));
            view.trail.erase(std::ranges::find(view.trail, key), view.trail.end());
            view.trail.push_back(key);
        });
    });
}

void Navigator::rename(DrawnNode drawn, const QString& name) {
    withKeyOf(drawn, false, [this, name = name.simplified().toStdString()](CladeKey key) {
        document_.change(tr("Rename group"), [&](State& state) {
            name.empty() ? void(state.groupNames.erase(key)) : void(state.groupNames[key] = name);
        });
    });
}

void Navigator::shade(DrawnNode drawn, const QString& label) {
    if (picture_ != results_.analysis().figureData)
        return;
    jobs_.start(
        [drawn, pair = matching_->pair, picture = picture_,
         drawing = player_.frame()->scenes[drawn.side].drawing](const Progress&) {
            std::vector<std::string> names;
            for (TaxonId taxon = 0; taxon < pair->taxonCount(); ++taxon)
                if (picture->shownAs(taxon) != noTaxon &&
                    drawing->holds(drawn.node, picture->shownAs(taxon)))
                    names.emplace_back(pair->name(taxon));
            std::ranges::sort(names);
            return std::make_shared<const std::vector<std::string>>(std::move(names));
        },
        [this, text = label.simplified().toStdString()](
            const std::shared_ptr<const std::vector<std::string>>& names) {
            document_.change(tr("Shade clade"), [&](State& state) {
                const auto same = std::ranges::find_if(
                    state.shades, [&](const Shade& each) { return *each.names == *names; });
                if (same != state.shades.end())
                    same->label = text;
                else
                    state.shades.push_back(
                        {text, nextShadeColour(state.shades.size()).name().toStdString(), names});
            });
        });
}

void Navigator::showEdge(Side side, NodeId edge) {
    const Explanation& explanation = results_.analysis().explanation;
    if (!picture_ || picture_ != results_.analysis().figureData)
        return;
    if (!picture_->grouped)
        return selection_.showEdge(side, edge);
    const TaxonId taxon = explanation.index->pair->trees[side].taxonOf[edge];
    const TaxonId row = taxon == noTaxon ? noTaxon : picture_->shownAs(taxon);
    if (row != noTaxon && explanation.index->sizeOf(picture_->grouped->groups[row]) == 1)
        return selection_.showEdge(side, picture_->pair().trees[side].leafOf[row]);
    jobs_.start(
        [=](const Progress&) {
            const NodeId root = explanation.index->roots[side].edge;
            const bool outer = edge != root && explanation.index->tree(side).contains(edge, root);
            return explanation.names->keyOf(taxon == noTaxon
                                                ? TaxonSet{{{side, edge}}, outer}
                                                : viewableCladeAround(*explanation.index, taxon));
        },
        [this, taxon](CladeKey key) {
            wantedTaxon_ = taxon == noTaxon ? std::nullopt : std::optional(taxon);
            go([key](ViewChoice& view) { view = {view.everyTaxon, {key}}; });
        });
}

} // namespace regraft::app
