#pragma once

#include "engine/explain/group_names.h"

namespace regraft {

/// A leaf, or a clade of both trees with at most three taxa, whose removal alone lowers the
/// Robinson-Foulds distance by 6 or more.
struct Stray {
    TaxonSet taxa;
    NodeId fall = 0;      ///< In that distance.
    NodeId rfWithout = 0; ///< The distance that is left.
};

/// The greatest fall first. A pair with repeated names has none, since without one copy the others
/// would be paired anew. O(n).
std::vector<Stray> straysOf(const IndexedPair& index,
                            const Progress& progress = Progress::unwatched());

/// "Sample 12 alone accounts for 36 differing branches"
Message describe(const Stray& stray, const GroupNames& names);

/// "2 taxa lie far apart in the trees"
Message summaryOfStrays(const IndexedPair& index, std::span<const Stray> strays);

} // namespace regraft
