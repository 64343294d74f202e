#pragma once

#include "engine/traits/leaf_traits.h"

// Traits in the place of names.
namespace regraft {

/// Each leaf that has a value of the trait takes it as its name, and keeps the old one under
/// fullNameKey. The nodes keep their ids.
Tree namedByTrait(const Tree& tree, const LeafTraits& traits, const TraitSource& source);

struct SoleNames {
    Tree tree;
    std::vector<std::string> leftOut; ///< Their full names.
};

/// Without the leaves that share their name with another. Throws Error if that leaves none.
SoleNames withoutSharedNames(const Tree& tree);

/// The longest of the species that the name is, or starts with before a mark such as `_`;
/// NameIndex::none if there is none. "Alba_nova_K1_g01" is of "Alba_nova_K1" before "Alba_nova".
NameIndex::Number speciesStarting(std::string_view name, const NameIndex& species);

inline constexpr std::string_view speciesInName = "name:species";

} // namespace regraft
