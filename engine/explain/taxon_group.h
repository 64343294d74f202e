#pragma once

#include "engine/compare/matched_pair.h"

#include <array>

namespace regraft {

/// The taxa on one side of an edge, in the few words that a sentence has room for.
struct TaxonGroup {
    TaxonId size = 0;
    std::array<TaxonId, 3> examples{noTaxon, noTaxon, noTaxon};
    std::string_view cladeName; ///< Points into the pair's trees; empty if they have none.
};

/// "Tarsier", "Rabbit + Pika", "Primates (7 taxa)", "Mouse + Rat + … (5 taxa)".
Message describe(const MatchedPair& pair, const TaxonGroup& group);

} // namespace regraft
