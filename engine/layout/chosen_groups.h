#pragma once

#include "engine/layout/grouped_pair.h"

namespace regraft {

/// As many rows as stay readable in a small window, and on one page.
inline constexpr std::size_t mostRowsOfGroups = 44;

/// The largest clades that both trees have, within `clade` or else the whole tree, opened for as
/// long as their rows fit. Nothing if the clade is a single taxon.
std::optional<ChosenGroups> backboneGroups(const IndexedPair& index,
                                           const std::optional<TaxonSet>& clade);

/// The groups that a disagreement involves; of a large tangle, its largest movers and groups, and
/// those that `finding` speaks of, if that is not null.
ChosenGroups groupsOf(const Disagreements& disagreements, const Disagreement& disagreement,
                      const Progress& progress, const Finding* finding = nullptr);

/// The clade of either drawn tree that has this key. O(n).
std::optional<TaxonSet> cladeWithKey(const IndexedPair& index, CladeKey key);

/// The smallest clade of one drawn tree that holds the marked taxa; nothing if that is all of it.
std::optional<TaxonSet> smallestCladeHolding(const IndexedPair& index, Side side,
                                             const std::vector<bool>& taxa);

/// The largest clade of the left tree that holds the taxon and fits one view, or the next larger.
TaxonSet viewableCladeAround(const IndexedPair& index, TaxonId taxon);

} // namespace regraft
