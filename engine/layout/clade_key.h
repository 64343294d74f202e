#pragma once

#include "engine/layout/outline.h"

namespace regraft {

/// Stands for a set of taxa in choices of view, such as folds, so that these hold in both trees,
/// at every step and after edits. It is the sum of a hash of each name; project files store it.
using CladeKey = std::uint64_t;

std::vector<CladeKey> taxonKeys(const MatchedPair& pair);

/// For each node of the outline.
std::vector<CladeKey> cladeKeys(const Outline& outline, const std::vector<CladeKey>& taxonKeys);

} // namespace regraft
