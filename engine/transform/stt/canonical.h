#pragma once

#include "engine/compare/regions.h"
#include "engine/transform/stt/puzzle.h"

namespace regraft::stt {

/// A region as a puzzle, and the way back.
struct Posed {
    Puzzle puzzle;
    std::vector<NodeId> origin; ///< For each node of the left tree, its number in the region.
};

/// With the region's own numbers, and no weights.
Posed poseAsIs(const Region& region);

/// Numbers regions by their taxa alone, so that a search does the same work whichever tree is
/// left, wherever the trees are rooted and in whatever order they were written.
class CanonicalPoser {
public:
    CanonicalPoser(const MatchedPair& pair, const Progress& progress);

    Posed pose(const Region& region) const;

private:
    struct Taxa {
        std::uint64_t count = 0;
        std::uint64_t nameSum = 0;
    };

    Taxa beyond(const Region& region, NodeId end) const;

    std::vector<Taxa> below_; ///< By node of the left tree.
};

} // namespace regraft::stt
