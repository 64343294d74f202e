#pragma once

#include "engine/transform/lengths.h"

namespace regraft::weighted {

/// A length as a whole number of small decimal units, so that cutting and joining edges is exact.
/// A tree is between 10^14 and 10^15 units long.
using Units = std::int64_t;

/// A stretch of up to this length is taken for a rounding error, and trimmed from its edge.
inline constexpr Units negligible = 1000;

/// The lengths of a pair, by node, scaled to one total.
struct UnitLengths {
    Sides<std::vector<Units>> of;
    double unitsPerLength = 1;
    Sides<double> scale{1, 1};
    std::vector<Message> warnings;

    /// The pair must have no weightedTransferObstacle.
    explicit UnitLengths(const MatchedPair& pair);

    double toLength(Units units) const { return static_cast<double>(units) / unitsPerLength; }
};

} // namespace regraft::weighted
