#pragma once

#include "engine/layout/untangle/following.h"

namespace regraft::untangling {

/// Lets each free tree in turn follow the other until that stops helping, or for `rounds` at most.
/// Returns the crossings.
std::uint64_t settle(Region& region, Sides<bool> free, Rule rule, int rounds, Work& work);

/// Lowers the `crossings` that the region has, as far as the work allows.
void improve(Region& region, std::uint64_t crossings, Sides<bool> free, Work& work);

/// Turning both trees over changes no crossing. Does so if the left then looks more like its input.
void keepUpright(Region& region);

} // namespace regraft::untangling
