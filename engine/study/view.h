#pragma once

#include "engine/explain/group_names.h"

#include <variant>

namespace regraft {

/// Each open tree by itself: one that waits for another, or two that have too few names in common.
struct TreesApartView {
    bool operator==(const TreesApartView&) const = default;
};

/// Both trees with every taxon.
struct WholePairView {
    bool operator==(const WholePairView&) const = default;
};

/// The largest groups that both trees have, within one clade or else within the whole trees.
struct BackboneView {
    std::optional<CladeKey> clade;

    bool operator==(const BackboneView&) const = default;
};

/// One finding: its three groups among a few relatives, or within its whole region of conflict.
struct FindingView {
    std::size_t rank = 0;     ///< From 0.
    bool amongGroups = false; ///< It is one of those among the groups that the trees are folded by.
    bool showsRegion = false;

    bool operator==(const FindingView&) const = default;
};

/// A whole region of conflict, told by its first finding.
struct DisagreementView {
    std::size_t rank = 0; ///< From 0.

    bool operator==(const DisagreementView&) const = default;
};

/// The left tree, or one of its clades, with the counts of the set that is open on the right.
struct ConcordanceView {
    std::optional<CladeKey> clade;

    bool operator==(const ConcordanceView&) const = default;
};

/// What a picture is of. views.cpp has what each kind supplies; nothing else tells them apart.
using View = std::variant<TreesApartView, WholePairView, BackboneView, FindingView,
                          DisagreementView, ConcordanceView>;

/// The views that the user went through, which Back returns to one by one. The first has all taxa.
/// Clades follow, each within the one before, and a finding or a disagreement can come last.
class Trail {
public:
    /// Whether the first view has every taxon, in place of a backbone. If the user has not chosen,
    /// it does when their names can be read.
    std::optional<bool> everyTaxon;

    const std::vector<View>& views() const { return views_; }
    std::vector<CladeKey> clades() const;
    /// These two are about the last view.
    std::optional<FindingView> finding() const;
    std::optional<std::size_t> disagreement() const;
    bool startsWithConcordance() const;

    /// Goes back to the view at this place, counted from 0.
    void returnTo(std::size_t place);
    /// Goes back to the first view, and chooses anew whether it has every taxon.
    void restart(std::optional<bool> withEveryTaxon = std::nullopt);
    void openClade(CladeKey clade);
    void openDisagreement(std::size_t rank);
    /// The way to its region leads through its small picture.
    void openFinding(FindingView view);
    /// Leaves the finding or disagreement, if the trail ends in one.
    void closeConflict();
    /// These two keep the clades, and show them in another way.
    void showConcordance();
    void showPair();

    bool operator==(const Trail&) const = default;

private:
    void startWith(const View& first);

    std::vector<View> views_{WholePairView()};
};

} // namespace regraft
