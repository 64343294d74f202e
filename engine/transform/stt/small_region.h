#pragma once

#include "engine/transform/stt/beam.h"
#include "engine/transform/stt/editable_tree.h"

#include <optional>

namespace regraft::stt {

/// A part of a problem that is small enough for the beam search.
struct SmallRegion {
    SmallProblem problem;
    std::vector<Branch> ends;

    void swapTrees() { std::swap(problem.splits.left, problem.splits.right); }
    Route toRoute(const std::vector<SmallMove>& route, Branches& branches) const;
};

/// The regions in which two trees differ; nothing if one is too large. `route` is a way across:
/// where many ends that it does not name sit together in both trees, they count as two.
std::optional<std::vector<SmallRegion>> smallRegionsBetween(const Sides<EditableTree>& trees,
                                                            const Route& route, Branches& branches);

/// A whole problem of at most mostSmallEnds ends, with any edges that its trees share.
SmallRegion asSmallRegion(const Problem& problem, const Sides<EditableTree>& trees,
                          Branches& branches);

} // namespace regraft::stt
