#pragma once

#include "engine/compare/matched_pair.h"

#include <array>

namespace regraft {

class GroupNamer;

/// The taxa on one side of an edge, in the few words that a sentence has room for.
struct TaxonGroup {
    TaxonId size = 0;
    std::array<TaxonId, 3> examples{noTaxon, noTaxon, noTaxon};
    std::string_view cladeName; ///< Points into the pair's trees; empty if they have none.
    /// In a story, these two let `describe` find all that the group holds.
    std::shared_ptr<const GroupNamer> namer = nullptr;
    std::uint64_t key = 0;
};

/// "Tarsier", "Rabbit + Pika", "Primates (7)", "Mouse to Squirrel (5)".
Message describe(const MatchedPair& pair, const TaxonGroup& group);

} // namespace regraft
