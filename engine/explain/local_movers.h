#pragma once

#include "engine/explain/local_trees.h"

namespace regraft {

/// The groups of a disagreement that move together.
struct LocalMover {
    std::vector<TaxonId> groups;
    TaxonId size = 0;
};

/// Few moves that explain a disagreement, through an agreement forest that prefers to move small
/// groups. The part at the root stays, and comes last; the others come largest first.
std::vector<LocalMover> localMovers(const LocalTrees& local, const Progress& progress);

/// The other groups in the smallest clade that holds the mover and anything else, in order.
std::vector<TaxonId> neighboursOf(const LocalMover& mover, const LocalTrees& local, Side side);

} // namespace regraft
