#pragma once

#include "engine/compare/general_edges.h"

namespace regraft {

/// For names that occur once: finds which of the partnered edges in `matches` differ in the degrees
/// or lengths on their sides, and sets their status. O(n).
void judgePartners(const MatchedPair& pair, Match match, const Sides<std::vector<double>>& lengths,
                   GeneralMatches& matches, const Progress& progress);

} // namespace regraft
