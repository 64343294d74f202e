#pragma once

#include "engine/explain/findings/finding.h"
#include "engine/layout/grouped_pair.h"

namespace regraft {

inline constexpr std::size_t mostRowsOfFinding = 12;

/// A finding's three groups among some of their relatives, as a small rooted pair. Each of its
/// edges is an edge of the whole tree, and the only conflict in it is the place of the finding's
/// mover.
///
/// Every relative is a clade of both trees. One of the three groups may be none, as "most of
/// Bacilli" often is: LeafGroup::isClade says so for each tree.
struct FindingPicture {
    /// Its counts of what is omitted take in all taxa without a row.
    GroupedPair grouped;
    std::array<TaxonId, 3> taxa{}; ///< By role, the taxon of the small pair.
    Sides<NodeId> edges;           ///< The finding's edges in the small pair, with their supports.
    /// Of the omitted taxa, those within the smallest clade of either tree that has all three
    /// groups.
    TaxonId omittedAmong = 0;
};

/// The names are made in the language of `translate`. O(n).
FindingPicture pictureOf(const Explanation& explanation, const Finding& finding,
                         const Message::Translator& translate = {},
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
