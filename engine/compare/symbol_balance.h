#pragma once

#include "engine/base/progress.h"
#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

/// One occurrence of a symbol at a node, counted for or against.
struct SignedSymbol {
    std::uint64_t symbol;
    NodeId node;
    std::int32_t sign; ///< 1 or -1.
};

/// For each node, whether every symbol adds up to zero in its subtree; nothing if that fails for
/// the whole tree. Exact, free of hashing, and linear in the nodes and the occurrences.
std::optional<std::vector<bool>>
balancedSubtrees(const Tree& tree, std::vector<SignedSymbol> occurrences, const Progress& progress);

} // namespace regraft
