#pragma once

#include "engine/layout/untangle/region.h"
#include "engine/transform/budget.h"

namespace regraft::untangling {

struct TangledRegion {
    Region region;
    std::uint64_t crossings = 0;
    bool isOptimal = false; ///< Proven, not just likely.
};

enum class Effort { Once, WholeBudget };

/// Searches the orders of both trees for fewer crossings, and keeps the present ones otherwise.
void improve(TangledRegion& tangled, Effort effort, Budget& budget);

} // namespace regraft::untangling
