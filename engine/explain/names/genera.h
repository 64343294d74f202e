#pragma once

#include "engine/explain/indexed_pair.h"
#include "engine/explain/taxon_traits.h"

namespace regraft::naming {

/// The id of the trait below, which no table or annotation has.
inline constexpr std::string_view genusOfLabel = "name:genus of the label";

/// The genus that each taxon's label starts with, if any has one. A word that one of `others` has
/// as a value is left to that trait, which knows better what belongs to it.
std::optional<Trait> generaOf(const IndexedPair& index, const std::vector<Trait>& others);

} // namespace regraft::naming
