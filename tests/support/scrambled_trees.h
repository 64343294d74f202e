#pragma once

#include "tests/support/random_trees.h"

namespace regraft::testing {

/// The same shape with the leaves and the inner lengths shuffled, so that interchanges reach it.
/// A root with two children keeps its edges, since they merge into one.
Tree scrambled(const Tree& tree, Random& random);

} // namespace regraft::testing
