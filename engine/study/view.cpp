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
    if (disagreement()) // It may lie anywhere, so the way on from it starts afresh.
        returnTo(0);
    const View view = startsWithConcordance() ? View(ConcordanceView{clade}) : BackboneView{clade};
    views_.erase(std::ranges::find(views_, view), views_.end());
    views_.push_back(view);
}

void Trail::openDisagreement(std::size_t rank) {
    showPair();
    closeDisagreement();
    views_.emplace_back(DisagreementView{rank});
}

void Trail::closeDisagreement() {
    if (disagreement())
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
