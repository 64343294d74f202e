#pragma once

#include "engine/transform/plan.h"

namespace regraft {

/// What a reader must know beyond the plan's cost and bound, in whole sentences: what a move does
/// not prove, or what is proven region by region.
std::vector<Message> claimsAbout(const Plan& plan);

} // namespace regraft
