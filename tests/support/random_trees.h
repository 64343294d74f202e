#pragma once

#include "engine/tree/tree.h"

#include <random>

namespace regraft::testing {

using Random = std::mt19937_64;

/// A number below `limit`, the same with every standard library.
inline NodeId below(Random& random, std::size_t limit) {
    return static_cast<NodeId>(random() % limit);
}

enum class Shape {
    Shallow, ///< Yule: a random leaf splits. Depth about log n.
    Uniform, ///< Every binary tree is equally likely. Depth about the root of n.
    Ladder,
    Star,
};

struct TreeRecipe {
    NodeId leaves = 10;
    Shape shape = Shape::Uniform;
    double collapsed = 0; ///< The chance that an inner edge is collapsed into a polytomy.
    bool lengths = false; ///< Multiples of 0.00001 in (0, 1].
};

/// A rooted tree with the leaves t0, t1, … in random places.
Tree randomTree(const TreeRecipe& recipe, Random& random);

/// The tree after `count` random interchanges. Lengths and labels stay with their nodes.
Tree afterInterchanges(const Tree& tree, std::size_t count, Random& random);

} // namespace regraft::testing
