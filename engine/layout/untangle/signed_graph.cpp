#include "engine/layout/untangle/signed_graph.h"

#include <algorithm>
#include <numeric>

namespace regraft::untangling {
namespace {

/// Union-find that keeps each vertex's sign relative to its leader.
class SignedSets {
public:
    explicit SignedSets(NodeId size) : parent_(size), sign_(size, 1) {
        std::iota(parent_.begin(), parent_.end(), 0);
    }

    std::pair<NodeId, int> leaderAndSign(NodeId vertex) {
        int sign = 1;
        for (; parent_[vertex] != vertex; vertex = parent_[vertex]) {
            sign_[vertex] = static_cast<std::int8_t>(sign_[vertex] * sign_[parent_[vertex]]);
            parent_[vertex] = parent_[parent_[vertex]];
            sign *= sign_[vertex];
        }
        return {vertex, sign};
    }

    void join(NodeId a, NodeId b, int sign) {
        const auto [leaderA, signA] = leaderAndSign(a);
        const auto [leaderB, signB] = leaderAndSign(b);
        if (leaderA == leaderB)
            return;
        parent_[leaderA] = leaderB;
        sign_[leaderA] = static_cast<std::int8_t>(sign * signA * signB);
    }

private:
    std::vector<NodeId> parent_;
    Signs sign_;
};

/// The edges between groups, with those between the same two summed.
std::vector<SignedGraph::Edge> edgesBetween(const SignedGraph& graph,
                                            const std::vector<NodeId>& groupOf, const Signs& sign) {
    std::vector<NodeId> next(graph.size + 1);
    for (const auto& [a, b, weight] : graph.edges)
        next[std::min(groupOf[a], groupOf[b]) + 1] += groupOf[a] != groupOf[b] ? 1 : 0;
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<SignedGraph::Edge> edges(next.back());
    for (const auto& [a, b, weight] : graph.edges)
        if (const auto [low, high] = std::minmax(groupOf[a], groupOf[b]); low != high)
            edges[next[low]++] = {low, high, weight * sign[a] * sign[b]};

    std::vector<NodeId> latestTo(graph.size, noNode);
    NodeId kept = 0;
    for (const SignedGraph::Edge& edge : edges) {
        NodeId& latest = latestTo[edge.b];
        if (latest != noNode && edges[latest].a == edge.a)
            edges[latest].weight += edge.weight;
        else
            edges[latest = kept++] = edge;
    }
    edges.resize(kept);
    std::erase_if(edges, [](const SignedGraph::Edge& edge) { return edge.weight == 0; });
    return edges;
}

} // namespace

std::vector<Tie> heaviestTies(const SignedGraph& graph) {
    std::vector<Tie> ties(graph.size);
    const auto meet = [](Tie& tie, NodeId neighbour, std::int64_t weight) {
        tie.total += std::abs(weight);
        if (std::abs(weight) > std::abs(tie.weight)) {
            tie.neighbour = neighbour;
            tie.weight = weight;
        }
    };
    for (const auto& [a, b, weight] : graph.edges) {
        meet(ties[a], b, weight);
        meet(ties[b], a, weight);
    }
    return ties;
}

Signs Contraction::expand(const Signs& signs) const {
    Signs expanded = relativeSign;
    for (std::size_t vertex = 0; vertex < expanded.size(); ++vertex)
        if (groupOf[vertex] != noNode)
            expanded[vertex] = static_cast<std::int8_t>(expanded[vertex] * signs[groupOf[vertex]]);
    return expanded;
}

Contraction contract(const SignedGraph& graph, const std::vector<Tie>& ties,
                     const std::vector<NodeId>& chosen, Budget& budget) {
    budget.spend(4 * graph.edges.size() + 6 * std::uint64_t{graph.size} + 100);
    SignedSets sets(graph.size);
    for (const NodeId vertex : chosen)
        sets.join(vertex, ties[vertex].neighbour, ties[vertex].weight > 0 ? 1 : -1);
    Contraction result{{}, std::vector<NodeId>(graph.size), Signs(graph.size)};
    for (NodeId vertex = 0; vertex < graph.size; ++vertex) {
        const auto [leader, sign] = sets.leaderAndSign(vertex);
        result.groupOf[vertex] = leader;
        result.relativeSign[vertex] = static_cast<std::int8_t>(sign);
    }
    result.graph.edges = edgesBetween(graph, result.groupOf, result.relativeSign);

    std::vector<NodeId> number(graph.size, noNode);
    for (SignedGraph::Edge& edge : result.graph.edges)
        for (NodeId* leader : {&edge.a, &edge.b}) {
            if (number[*leader] == noNode)
                number[*leader] = result.graph.size++;
            *leader = number[*leader];
        }
    for (NodeId& group : result.groupOf)
        group = number[group];
    return result;
}

} // namespace regraft::untangling
