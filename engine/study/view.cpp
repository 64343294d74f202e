#include "engine/study/view.h"

#include <algorithm>

namespace regraft {

std::vector<CladeKey> Trail::clades() const {
    std::vector<CladeKey> keys;
    for (const View& view : views_)
        std::visit(
            [&](const auto& each) {
                if constexpr (requires { each.clade; })
                    if (each.clade)
                        keys.push_back(*each.clade);
            },
            view);
    return keys;
}

std::optional<FindingView> Trail::finding() const {
    const auto* last = std::get_if<FindingView>(&views_.back());
    return last != nullptr ? std::optional(*last) : std::nullopt;
}

std::optional<std::size_t> Trail::disagreement() const {
    const auto* last = std::get_if<DisagreementView>(&views_.back());
    return last != nullptr ? std::optional(last->rank) : std::nullopt;
}

bool Trail::startsWithConcordance() const {
    return std::holds_alternative<ConcordanceView>(views_.front());
}

void Trail::returnTo(std::size_t place) {
    views_.resize(std::min(place + 1, views_.size()));
}

void Trail::restart(std::optional<bool> withEveryTaxon) {
    returnTo(0);
    everyTaxon = withEveryTaxon;
}

void Trail::openClade(CladeKey clade) {
    if (finding() || disagreement()) // It may lie anywhere, so the way on from it starts afresh.
        returnTo(0);
    // A clade that is opened again takes its former place.
    const std::vector<CladeKey> opened = clades();
    returnTo(static_cast<std::size_t>(std::ranges::find(opened, clade) - opened.begin()));
    if (startsWithConcordance())
        views_.emplace_back(ConcordanceView{clade});
    else
        views_.emplace_back(BackboneView{clade});
}

void Trail::openDisagreement(std::size_t rank) {
    showPair();
    closeConflict();
    views_.emplace_back(DisagreementView{rank});
}

void Trail::openFinding(FindingView view) {
    showPair();
    closeConflict();
    views_.emplace_back(FindingView{view.rank, view.amongGroups});
    if (view.showsRegion)
        views_.emplace_back(view);
}

void Trail::closeConflict() {
    while (finding() || disagreement())
        views_.pop_back();
}

void Trail::showConcordance() {
    startWith(ConcordanceView());
}

void Trail::showPair() {
    if (startsWithConcordance())
        startWith(WholePairView());
}

void Trail::startWith(const View& first) {
    const std::vector<CladeKey> opened = clades();
    views_ = {first};
    for (const CladeKey clade : opened)
        openClade(clade);
}

} // namespace regraft
