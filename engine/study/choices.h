#pragma once

#include "engine/compare/linking.h"
#include "engine/explain/taxon_traits.h"
#include "engine/layout/tanglegram.h"
#include "engine/sets/set_reading.h"
#include "engine/transform/plan.h"

namespace regraft {

/// The ids of the traits that the picture shows. Empty text is none.
struct TraitChoices {
    std::string colourBy;
    std::vector<std::string> strips;
    std::string labelBy{automaticLabels};
    std::string groupBy;
    TraitReadings readings;

    bool operator==(const TraitChoices&) const = default;
};

/// The choices that shape the results of a study and the layout of its picture.
struct Choices {
    MatchOptions match;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weak; ///< They differ only in the threshold.
    Sides<StrongSupportChoice> strongSupport;
    CompareOptions compare;
    PlanOptions plan;
    OrderChoices order;
    DrawingChoices drawing;
    TraitChoices traits;
    LinkChoice links;
    std::string matchBy;      ///< The id of a trait that stands for the names; may be empty.
    bool concordance = false; ///< Of the left tree's edges with the set on the right.
    double burnInPercent = 0;

    bool ignoresWeights = false;

    bool operator==(const Choices&) const = default;
};

} // namespace regraft
