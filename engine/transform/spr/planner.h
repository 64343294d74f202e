#pragma once

#include "engine/transform/spr/forest.h"

namespace regraft {

// The fewest transfers. `forest` tries the `rootings` of the pair, and for each the `solver` finds
// an agreement forest: it cuts the trees into `parts` after their `refinement`, shrinks each to its
// `kernel`, and hands that to `search`. There a `cutter` makes forests by settling `conflicts`,
// and a `relaxation`, at the prices that `pricing` seeks, guides it and proves the bound. A part
// that is too large for that, or unrooted, gets a `block_bound`. `local_search` improves a forest
// and makes the smaller clades move. Last, `regrafting` turns the forest into moves, which the
// `step_writer` writes as transfers. `effort` holds the limits; `shapes` and `linked_forest` hold
// the trees.

/// Treats the copies of a repeated name as distinct taxa.
Plan planFewestMoves(const MatchedPair& pair, const PlanOptions& options, const Progress& progress);

namespace spr {

/// The plan that moves each component once. If its paths would have more than `mostPathNodes`, it
/// takes more moves to keep them short, and warns of that.
Plan planThrough(const MatchedPair& pair, const AgreementForest& forest, std::size_t mostPathNodes,
                 const Progress& progress = Progress::unwatched());

} // namespace spr
} // namespace regraft
