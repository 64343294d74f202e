#pragma once

#include "engine/transform/stt/editable_tree.h"

#include <random>

namespace regraft::stt {

using Random = std::mt19937_64;

/// A route in three parts, reordered so that a few chosen steps are in the middle.
struct Segment {
    Route before;
    Route inside;
    Route after;
    Sides<EditableTree> trees; ///< At the two borders of `inside`.
};

/// Marks a few steps that name the same edges.
std::vector<bool> relatedSteps(const SteppedRoute& steps, const Branches& branches, Random& random);

/// Marks a contraction and an expansion that one slide might replace; empty if it meets none.
std::vector<bool> fusibleSteps(const SteppedRoute& steps, const Sides<EditableTree>& trees,
                               const Branches& branches, Random& random);

/// Moves every step that fits there before or after the chosen ones. The moves left inside may no
/// longer lead across, but any route between the segment's trees completes it. If `adapts`, a move
/// also passes a slide that changed one of its edges.
Segment isolateSegment(const SteppedRoute& steps, const std::vector<bool>& chosen,
                       const Sides<EditableTree>& trees, bool adapts, Branches& branches);

} // namespace regraft::stt
