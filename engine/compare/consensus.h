#pragma once

#include "engine/compare/matched_pair.h"

namespace regraft {

/// The tree of the splits that both trees have, rooted like the left one, or at the polytomy that
/// swallows its root. It has the names of either tree's clades, but no lengths or supports: each
/// tree has its own.
Tree strictConsensus(const MatchedPair& pair);

} // namespace regraft
