#pragma once

#include "engine/transform/spr/effort.h"
#include "engine/transform/spr/relaxation.h"

namespace regraft::spr {

/// No agreement forest has fewer cuts. Where the allowance is too small to relax the trees whole,
/// the left one is cut into blocks. These share no node, so each needs cuts of its own.
NodeId blockBound(const Sides<AnchoredTree>& trees, Agreement agreement, Allowance allowance);

} // namespace regraft::spr
