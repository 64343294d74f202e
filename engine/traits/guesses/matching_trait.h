#pragma once

#include "engine/traits/leaf_traits.h"

namespace regraft {

/// A trait by which two trees would match far better than by their names.
struct MatchingTrait {
    TraitSource source;
    /// Whether leaves of one tree share its values, as the genes of a species do. It then links the
    /// leaves, and otherwise stands for their names.
    bool isSpecies = false;
    std::size_t taxa = 0; ///< The values that both trees would have.

    /// "if matched by "strain", the trees would have 566 taxa in common"
    Message inWords() const;
};

/// Nothing if half of the smaller tree's leaves are among the `commonNames` already.
std::optional<MatchingTrait> likelyMatchingTrait(const Sides<Tree>& trees, const LeafTraits& traits,
                                                 std::size_t commonNames,
                                                 const Progress& progress = Progress::unwatched());

/// Whether the leaves on this side are genes or samples that start with the names on the other.
bool startsWithSpecies(const Sides<Tree>& trees, Side side, const NameIndex& otherNames);

} // namespace regraft
