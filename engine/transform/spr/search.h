#pragma once

#include "engine/transform/budget.h"
#include "engine/transform/spr/shapes.h"

namespace regraft::spr {

/// A part is solved twice: as it is, and with its root, taxon 0, cut off from all else.
template <typename T>
struct ByRoot {
    T free{};
    T alone{};
};

struct Solution {
    Partition partition;
    NodeId cuts = noNode; ///< One less than its components.
    NodeId bound = 0;     ///< No forest has fewer cuts.
};

/// The smallest agreement forests that the budget finds. The one with the root alone is sought
/// only if `alsoAlone`, and only as far as it may be as small as the other.
ByRoot<Solution> smallestForests(const Sides<AnchoredTree>& trees, bool alsoAlone, Budget& budget);

} // namespace regraft::spr
