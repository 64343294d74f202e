#pragma once

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/base/sides.h"

namespace regraft {

/// Two names that probably mean one taxon. Only the user can accept it.
struct NameSuggestion {
    std::string left;
    std::string right;
    Message reason;
};

/// Pairs up names that differ in letter case, in punctuation or accents, by a prefix or suffix such
/// as an accession number, by being cut to a fixed width, or by one typing error; the surest kind
/// comes first. A name with several equally likely partners gets none, and a different number is
/// never taken for a typing error.
std::vector<NameSuggestion> suggestMatches(const Sides<std::vector<std::string>>& unmatched,
                                           const Progress& progress = Progress::unwatched());

} // namespace regraft
