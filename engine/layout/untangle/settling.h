#pragma once

#include "engine/layout/untangle/following.h"

namespace regraft::untangling {

/// Lets each free tree in turn follow the other until that stops helping, for a few rounds at most
/// and whatever the budget. Returns the crossings.
std::uint64_t settle(Region& region, Sides<bool> free, Rule rule, Budget& budget);

/// Gives each free node in turn its best order, and that of the input where it makes no difference.
void polish(Region& region, Sides<bool> free, Budget& budget);

/// Turning both trees over changes no crossing. Does so if the left then looks more like its input.
void keepUpright(Region& region);

} // namespace regraft::untangling
