#pragma once

#include "engine/compare/measures.h"

namespace regraft {

/// One measure of a pair, in the one form that reports and tables need.
struct MeasureRow {
    Measure measure = Measure::Quartet;
    std::optional<Message> obstacle; ///< If so, the rest means nothing.
    std::string digits;              ///< The value in full.
    double value = 0;
    double normalized = 0;

    ExactCount conflicts; ///< Of Measure::Quartet.
    double conflictsNormalized = 0;
    std::vector<TaxonId> dropped; ///< Of Measure::Agreement.
};

MeasureRow measureRow(const MatchedPair& pair, Measure measure,
                      const Progress& progress = Progress::unwatched());

} // namespace regraft
