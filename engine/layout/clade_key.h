#pragma once

#include "engine/explain/group_names.h"
#include "engine/layout/outline.h"

namespace regraft {

std::vector<CladeKey> taxonKeys(const MatchedPair& pair);

/// For each node of the outline.
std::vector<CladeKey> cladeKeys(const Outline& outline, const std::vector<CladeKey>& taxonKeys);

} // namespace regraft
