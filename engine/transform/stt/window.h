#pragma once

#include "engine/transform/stt/board.h"

#include <random>

namespace regraft::stt {

using Random = std::mt19937_64;

/// A route in three parts, reordered so that a few chosen steps are in the middle.
struct Window {
    Route before;
    Route inside;
    Route after;
    Sides<Board> boards; ///< At the two borders of `inside`.
};

/// Marks a few steps that name the same edges.
std::vector<bool> relatedSteps(const SteppedRoute& steps, const Branches& branches, Random& random);

/// Marks a contraction and an expansion that one slide might replace; empty if it meets none.
std::vector<bool> fusibleSteps(const SteppedRoute& steps, const Sides<Board>& boards,
                               const Branches& branches, Random& random);

/// Moves every step that fits there before or after the chosen ones. The hops left inside may no
/// longer lead across, but any route between the window's boards completes it. If `adapts`, a hop
/// also passes a slide that changed one of its edges.
Window openWindow(const SteppedRoute& steps, const std::vector<bool>& chosen,
                  const Sides<Board>& boards, bool adapts, Branches& branches);

} // namespace regraft::stt
