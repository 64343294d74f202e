#include "engine/layout/untangle/signed_cut.h"

#include "engine/layout/untangle/flip_search.h"

#include <algorithm>

namespace regraft::untangling {
namespace {

constexpr NodeId mostVerticesToEnumerate = 9;

std::vector<NodeId> dominatedVertices(const std::vector<Tie>& ties) {
    std::vector<NodeId> vertices;
    for (NodeId vertex = 0; vertex < ties.size(); ++vertex)
        if (ties[vertex].isDominant())
            vertices.push_back(vertex);
    return vertices;
}

/// The half of the vertices whose heaviest edges come nearest to being dominant, give or take
/// some chance.
std::vector<NodeId> nearlyDominatedVertices(const std::vector<Tie>& ties,
                                            std::minstd_rand& random) {
    std::vector<std::pair<double, NodeId>> ranked;
    for (NodeId vertex = 0; vertex < ties.size(); ++vertex)
        if (const Tie& tie = ties[vertex]; tie.weight != 0)
            ranked.emplace_back(static_cast<double>(tie.total) /
                                    static_cast<double>(std::abs(tie.weight)) *
                                    static_cast<double>(256 + random() % 256),
                                vertex);
    // Listed by number, since nth_element leaves an order that differs between libraries.
    auto partitioned = ranked;
    const auto middle = partitioned.begin() + std::ssize(partitioned) / 2;
    std::ranges::nth_element(partitioned, middle);
    std::vector<NodeId> vertices;
    for (const auto& entry : ranked)
        if (entry <= *middle)
            vertices.push_back(entry.second);
    return vertices;
}

Signs enumerated(const SignedGraph& graph, Budget& budget) {
    if (graph.edges.empty())
        return Signs(graph.size, 1);
    FlipSearch search(graph, Signs(graph.size, 1), budget);
    search.enumerate();
    return search.signs();
}

bool canEnumerate(const SignedGraph& graph) {
    return graph.edges.empty() || graph.size <= mostVerticesToEnumerate;
}

/// Contracts by guesses until little is left, then undoes them level by level. A flip on a coarse
/// level turns a whole group, which single flips could not do without a loss on the way.
Signs multilevelSigns(const SignedGraph& graph, std::minstd_rand& random, Budget& budget) {
    std::vector<Contraction> levels;
    const auto coarsest = [&]() -> const SignedGraph& {
        return levels.empty() ? graph : levels.back().graph;
    };
    while (!canEnumerate(coarsest())) {
        const std::vector<Tie> ties = heaviestTies(coarsest());
        levels.push_back(contract(coarsest(), ties, nearlyDominatedVertices(ties, random), budget));
    }
    Signs signs = enumerated(coarsest(), budget);
    while (!levels.empty()) {
        signs = levels.back().expand(signs);
        levels.pop_back();
        FlipSearch search(coarsest(), std::move(signs), budget);
        search.descend();
        if (budget.allows(100 * coarsest().edges.size()))
            search.forceEachFlip();
        signs = search.signs();
    }
    return signs;
}

Signs searched(const SignedGraph& graph, int patience, std::minstd_rand& random, Budget& budget) {
    FlipSearch best(graph, Signs(graph.size, 1), budget);
    for (int failures = 0;;) {
        const double before = budget.spent();
        failures = best.adoptGains(multilevelSigns(graph, random, budget)) ? 0 : failures + 1;
        const auto attempt = static_cast<std::uint64_t>(budget.spent() - before);
        if (patience == 0 || failures > patience || !budget.allows(attempt))
            break;
    }
    return best.signs();
}

} // namespace

Cut bestCut(SignedGraph graph, int patience, std::minstd_rand& random, Budget& budget) {
    // All dominant edges go at once: in any optimum, each vertex can be made to suit its edge
    // after the neighbour has been settled.
    std::vector<Contraction> reductions;
    while (!graph.edges.empty()) {
        const std::vector<Tie> ties = heaviestTies(graph);
        const std::vector<NodeId> dominated = dominatedVertices(ties);
        const bool isSlow = 8 * dominated.size() < graph.size;
        if (dominated.empty() || (isSlow && !budget.allows(200 * graph.edges.size())))
            break;
        reductions.push_back(contract(graph, ties, dominated, budget));
        graph = std::move(reductions.back().graph);
    }
    Signs signs =
        canEnumerate(graph) ? enumerated(graph, budget) : searched(graph, patience, random, budget);
    for (; !reductions.empty(); reductions.pop_back())
        signs = reductions.back().expand(signs);
    return {std::move(signs), canEnumerate(graph)};
}

} // namespace regraft::untangling
