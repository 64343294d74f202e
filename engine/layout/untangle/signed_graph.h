#pragma once

#include "engine/transform/budget.h"
#include "engine/tree/tree.h"

namespace regraft::untangling {

/// For each vertex, 1 to leave it or -1 to flip it.
using Signs = std::vector<std::int8_t>;

/// Its value under some signs is the sum over the edges of the weight times both signs.
struct SignedGraph {
    struct Edge {
        NodeId a;
        NodeId b;
        std::int64_t weight;
    };

    NodeId size = 0;
    std::vector<Edge> edges; ///< No loops, no two between the same vertices, no weight of 0.
};

/// The heaviest edge at a vertex.
struct Tie {
    NodeId neighbour = noNode;
    std::int64_t weight = 0;
    std::int64_t total = 0; ///< The absolute weight of all edges at the vertex.

    /// If so, suiting this edge never loses, whatever the signs of the other neighbours.
    bool isDominant() const { return weight != 0 && 2 * std::abs(weight) >= total; }
};

std::vector<Tie> heaviestTies(const SignedGraph& graph);

/// Groups of vertices that flip as one.
struct Contraction {
    SignedGraph graph;           ///< Of the groups that still have an edge.
    std::vector<NodeId> groupOf; ///< noNode if the group has none.
    Signs relativeSign;

    /// The signs of the vertices, from those of the groups.
    Signs expand(const Signs& signs) const;
};

/// Joins each of the `chosen` vertices to its neighbour in `ties`, with the sign that suits them.
Contraction contract(const SignedGraph& graph, const std::vector<Tie>& ties,
                     const std::vector<NodeId>& chosen, Budget& budget);

} // namespace regraft::untangling
