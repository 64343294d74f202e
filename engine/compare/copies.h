#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// For each taxon of the right tree, the taxon of the left with the same name that it should be
/// taken for. Copies in clades with the same names are paired with each other, larger clades
/// first, so that equal trees come out equal. The pair must have repeated names.
std::vector<TaxonId> pairCopies(const MatchedPair& pair, const Progress& progress);

} // namespace regraft
