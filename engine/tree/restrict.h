#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// The tree on the leaves marked in `keep`, which is indexed by node. Leaves keep their order.
/// Nodes with one child vanish and their lengths add up; the root has no length.
Tree restrictTo(const Tree& tree, const std::vector<bool>& keep);

/// restrictTo with every leaf kept.
Tree withoutUnaryNodes(const Tree& tree);

} // namespace regraft
