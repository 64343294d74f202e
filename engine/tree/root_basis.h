#pragma once

#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

/// Why a tree's root may be taken to mean something, the weakest reason first.
enum class RootBasis {
    Arbitrary, ///< It is only where a program began to write the tree.
    /// It has two branches or a name, so someone seems to have placed it, though nothing says so.
    Implied,
    Marked, ///< The file calls the tree rooted.
    Dated,  ///< All tips are equally far from it, or the nodes have ages.
};

/// For a tree as it was read, and what its file says about rooting. O(n).
RootBasis rootBasisOf(const Tree& tree, std::optional<bool> markedRooted);

} // namespace regraft
