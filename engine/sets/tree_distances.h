#pragma once

#include "engine/compare/preparation.h"
#include "engine/sets/tree_set.h"

namespace regraft {

/// One tree of a set against a fixed tree.
struct TreeDistance {
    std::size_t index = 0; ///< In the set.
    /// Why the tree cannot be read or compared. If so, the measures below mean nothing.
    std::optional<Error> problem;
    NodeId leaves = 0; ///< 0 if it cannot be read.
    TaxonId commonLeaves = 0;
    NodeId rf = 0;
    double rfNormalized = 0;
    std::optional<double> weightedRf;
    std::optional<double> branchScore;
    Sides<std::vector<Message>> warnings; ///< Of preparing the two trees.
};

/// Compares `fixed`, as read, with each tree of `set`, which stands on `setSide`. Hands the rows
/// to `deliver` in the set's order, on the calling thread.
void distancesToEachTree(const Tree& fixed, const TreeSet& set, Side setSide,
                         const Preparation& preparation,
                         const std::function<void(const TreeDistance&)>& deliver,
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
