#pragma once

#include "engine/transform/replay.h"
#include "tests/support/random_trees.h"

namespace regraft::testing {

std::vector<NodeId> neighboursOf(const Replay& replay, NodeId node);

/// A transfer that fits the tree and has `cost` edges, found by a random walk from a random edge.
/// It lands inside an edge unless `ontoNode`. The tree must have room for one.
Transfer randomTransfer(const Replay& replay, NodeId cost, bool ontoNode, Random& random);

/// The current tree with the names that `pair` gives its taxa.
Tree namedTree(const Replay& replay, const MatchedPair& pair);

} // namespace regraft::testing
