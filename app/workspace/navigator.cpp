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
    std::optional<Trail> trail;
    if (analysis.pair() != nullptr) {
        trail = analysis.state.trail;
        trail->showPair(); // The same taxa stay in view, with or without the counts of a set.
    }
    if (const std::optional<Trail> before = std::exchange(shownTrail_, trail);
        before && before != trail)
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

void Navigator::go(const std::function<void(Trail&)>& change) {
    document_.change(
        tr("Change of view"), [&](State& state) { change(state.trail); }, Document::Kind::Opening);
}

void Navigator::showFinding(FindingView view) {
    go([view](Trail& trail) { trail.openFinding(view); });
}

void Navigator::showDisagreement(std::size_t rank) {
    go([rank](Trail& trail) { trail.openDisagreement(rank); });
}

void Navigator::returnTo(std::size_t place) {
    go([place](Trail& trail) { trail.returnTo(place); });
}

bool Navigator::canGoBack() const {
    const State& state = document_.state();
    return state.trail.views().size() > 1 ||
           (state.countsConcordance() && !state.trail.startsWithConcordance());
}

void Navigator::showConcordance() {
    document_.change(tr("Change of view"), &State::showConcordance, Document::Kind::Opening);
}

void Navigator::goBack() {
    const std::size_t last = document_.state().trail.views().size() - 1;
    if (last == 0 && document_.state().countsConcordance())
        return showConcordance();
    // Views that the trees no longer have are passed over.
    const std::vector<TrailPlace>& shown = results_.analysis().trail;
    const std::size_t before = results_.isCurrent() && shown.size() > 1 ? shown.end()[-2].place
                               : results_.isCurrent() || last == 0      ? 0
                                                                        : last - 1;
    returnTo(before);
}

void Navigator::showEveryTaxon(bool every) {
    go([every](Trail& trail) { trail.restart(every); });
}

void Navigator::withKeyOf(DrawnNode drawn, bool asClade,
                          const std::function<void(CladeKey)>& then) {
    if (picture_ != results_.analysis().figureData)
        return;
    jobs_.start(
        [=, explanation = results_.analysis().explanation, picture = picture_,
         drawing = player_.frame()->scenes[drawn.column].drawing](
            const Progress&) -> std::optional<CladeKey> {
            if (!asClade && drawing->groupAt(drawn.node) != nullptr)
                return explanation->names->keyOf(
                    picture->grouped->groups[(*drawing)[drawn.node].taxon]);
            std::vector<bool> taxa(explanation->index->pair->taxonCount());
            for (TaxonId taxon = 0; taxon < taxa.size(); ++taxon)
                taxa[taxon] = picture->shownAs(taxon) != noTaxon &&
                              drawing->holds(drawn.node, picture->shownAs(taxon));
            const std::optional<TaxonSet> clade =
                smallestCladeHolding(*explanation->index, drawn.side(), taxa);
            return clade ? std::optional(explanation->names->keyOf(*clade)) : std::nullopt;
        },
        [this, then](std::optional<CladeKey> key) { key ? then(*key) : returnTo(0); });
}

void Navigator::showOnly(DrawnNode drawn) {
    withKeyOf(drawn, true,
              [this](CladeKey key) { go([key](Trail& trail) { trail.openClade(key); }); });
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
         drawing = player_.frame()->scenes[drawn.column].drawing](const Progress&) {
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
    const std::shared_ptr<const Explanation> explanation = results_.analysis().explanation;
    if (!explanation || !picture_ || picture_ != results_.analysis().figureData)
        return;
    if (!picture_->grouped)
        return selection_.showEdge(side, edge);
    const TaxonId taxon = explanation->index->pair->trees[side].taxonOf[edge];
    const TaxonId row = taxon == noTaxon ? noTaxon : picture_->shownAs(taxon);
    if (row != noTaxon && explanation->index->sizeOf(picture_->grouped->groups[row]) == 1)
        return selection_.showEdge(side, picture_->pair().trees[side].leafOf[row]);
    jobs_.start(
        [=](const Progress&) {
            const NodeId root = explanation->index->roots[side].edge;
            const bool outer = edge != root && explanation->index->tree(side).contains(edge, root);
            return explanation->names->keyOf(taxon == noTaxon
                                                 ? TaxonSet{{{side, edge}}, outer}
                                                 : viewableCladeAround(*explanation->index, taxon));
        },
        [this, taxon](CladeKey key) {
            wantedTaxon_ = taxon == noTaxon ? std::nullopt : std::optional(taxon);
            go([key](Trail& trail) {
                trail.returnTo(0);
                trail.openClade(key);
            });
        });
}

} // namespace regraft::app
