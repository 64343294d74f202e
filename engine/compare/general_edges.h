#pragma once

#include "engine/compare/comparison.h"

namespace regraft {

/// Rounded to `decimals` places if given, and always to 12 significant digits, so that the sum of
/// two edges equals the same length written as one.
double comparableLength(double length, std::optional<int> decimals = std::nullopt);

struct GeneralMatches {
    Sides<EdgeMatches> edges;
    /// With repeated names, the edges of each split paired longest with longest. Otherwise empty.
    Sides<std::vector<NodeId>> partnerByLength;
    bool degreesDiffer = false; ///< As multisets over the whole trees.
    bool lengthsDiffer = false;
};

/// Matches edges by degrees and by lengths: in linear time if every name occurs once, and through
/// partition labeling if names are repeated.
/// `lengths`, by node, is read under Match::Lengths only.
GeneralMatches matchGeneralEdges(const MatchedPair& pair, Match match,
                                 const Sides<std::vector<double>>& lengths,
                                 const Progress& progress);

} // namespace regraft
