#pragma once

#include "engine/compare/matched_pair.h"
#include "engine/traits/leaf_traits.h"
#include "engine/traits/link_table.h"

namespace regraft {

/// How leaves go together, other than by having one name.
struct LinkChoice {
    std::shared_ptr<const Links> table; ///< May be null.
    /// Without a table: every leaf goes with all that have its name.
    bool allCopies = false;
    /// The id of a trait that then stands for the names of the leaves that have it.
    std::string speciesBy;

    Linking linking() const {
        return table                             ? Linking::Table
               : allCopies || !speciesBy.empty() ? Linking::Copies
                                                 : Linking::None;
    }
    bool operator==(const LinkChoice&) const = default;
};

std::string nameOfLink(std::string_view left, std::string_view right);

/// Makes each link a taxon. `trees` are renamed already. They come back with each linked leaf
/// replaced by its link, or by a polytomy of its links; the others stay, and are not in the pair.
/// Throws Error.
MatchedPair matchByLinks(Sides<Tree>& trees, const LinkChoice& choice, const LeafTraits& traits,
                         const Renaming& renaming, bool rooted, const Progress& progress);

} // namespace regraft
