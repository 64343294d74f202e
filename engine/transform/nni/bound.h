#pragma once

#include "engine/transform/nni/route.h"

namespace regraft::nni {

/// Adds up a lower bound that holds for every sequence, also one that breaks shared edges.
/// `found` has the bounds of each region, and `lengths` is Plan::lengths.left.
double lowerBound(const Tree& left, const std::vector<double>& lengths,
                  const std::vector<NodeId>& partner, const Regions& regions,
                  const std::vector<PatchBounds>& found);

} // namespace regraft::nni
