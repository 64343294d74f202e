#pragma once

#include "engine/base/progress.h"
#include "engine/base/sides.h"
#include "engine/tree/tree.h"

namespace regraft {

using Symbol = std::uint32_t;
inline constexpr Symbol noSymbol = std::numeric_limits<Symbol>::max();
using PartitionLabel = std::uint32_t;

/// Labels every node of two rooted trees so that two nodes, of one tree or of both, have the same
/// label exactly when their subtrees hold the same multiset of symbols. `symbols` gives each node,
/// leaf or not, a symbol or noSymbol. The empty multiset has label 0, and the others follow
/// without gaps. Deterministic and free of hashing; O(n log n) time and O(n) memory.
/// Throws std::invalid_argument unless there is one entry for each node.
Sides<std::vector<PartitionLabel>>
partitionLabels(const Sides<Tree>& trees, const Sides<std::vector<Symbol>>& symbols,
                const Progress& progress = Progress::unwatched());

} // namespace regraft
