#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// Anchors a tree without unary nodes. `taxa` has a taxon, or noTaxon, for each leaf in order.
/// If `rooted`, the anchor is a new leaf on the root and so not among them.
AnchoredTree anchored(const Tree& tree, const std::vector<TaxonId>& taxa, bool rooted);

/// Sets `taxonOf` and `leafOf` from the taxa of the leaves in order.
void assignTaxa(AnchoredTree& anchoredTree, const std::vector<TaxonId>& taxa);

/// For each node of `source`, the taxon that it became in `derived`, or noTaxon.
std::vector<TaxonId> taxaOfSource(const Tree& source, const AnchoredTree& derived);

/// The way back: an ordinary tree rooted at `root`, or at the anchor's edge if `rooted`.
Tree unanchored(const AnchoredTree& anchoredTree, bool rooted, RootPlace root);

/// By taxon, whether it is in the smallest clade that hangs on `root`.
std::vector<bool> outgroupAt(const AnchoredTree& anchoredTree, RootPlace root);

/// The point of `into` that parts the taxa most nearly as `place` does in `from`.
RootPlace closestPlace(const AnchoredTree& from, RootPlace place, const AnchoredTree& into);

} // namespace regraft
