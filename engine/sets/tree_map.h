#pragma once

#include "engine/sets/set_reading.h"

#include <array>

namespace regraft {

/// Trees as points whose distances come close to their RF distances.
struct TreeMap {
    struct Point {
        std::size_t index = 0; ///< In the set.
        std::array<double, 2> at{};
    };

    std::vector<Point> points;
    std::size_t candidates = 0; ///< The trees that the points are a sample of.
    /// For each axis, its eigenvalue over the sum of the absolute values of all.
    std::array<double, 2> explained{};
    bool isNormalized = false; ///< The distances are, since the trees have different taxa.
};

/// Classical scaling (Torgerson 1952) of at most `mostTrees` trees, evenly spaced after the
/// burn-in. Trees whose distances to the others are not all known are left out. Throws Error.
TreeMap mapOfTrees(const TreeSet& set, const SetOptions& options, std::size_t mostTrees,
                   const Progress& progress = Progress::unwatched());

} // namespace regraft
