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

struct Planted {
    MatchedPair pair;
    double cost = 0;
};

/// The tree, and the tree after some random transfers of cost 2 to `mostCost`.
Planted plantTransfers(const Tree& tree, int count, NodeId mostCost, Random& random);

} // namespace regraft::testing
