#pragma once

#include "engine/compare/regions.h"
#include "engine/transform/stt/problem.h"

namespace regraft::stt {

/// A region as a problem, and the way back.
struct NumberedRegion {
    Problem problem;
    std::vector<NodeId> origin; ///< For each node of the left tree, its number in the region.
};

/// With the region's own numbers, and no weights.
NumberedRegion numberAsIs(const Region& region);

/// Numbers regions by their taxa alone, so that a search does the same work whichever tree is
/// left, wherever the trees are rooted and in whatever order they were written.
class CanonicalNumbering {
public:
    CanonicalNumbering(const MatchedPair& pair, const Progress& progress);

    NumberedRegion number(const Region& region) const;

private:
    struct Taxa {
        std::uint64_t count = 0;
        std::uint64_t nameSum = 0;
    };

    Taxa beyond(const Region& region, NodeId end) const;

    std::vector<Taxa> below_; ///< By node of the left tree.
};

} // namespace regraft::stt
