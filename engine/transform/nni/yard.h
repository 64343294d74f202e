#pragma once

#include "engine/transform/nni/cars.h"

namespace regraft::nni {

/// Turns `ladder` into `target`, whose tips are aligned, by sorting it on three tracks that meet
/// at the hub. With b edges and degrees up to d, it uses each edge at most
/// (2d + 1) ceil(log2 b) + 1 times. Returns, for each edge of `target`, the left edge in its place.
std::vector<NodeId> sortLadder(Train train, const Ladder& ladder, const Ladder& target,
                               const SwapSink& sink);

} // namespace regraft::nni
