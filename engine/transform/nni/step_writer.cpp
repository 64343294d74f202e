#include "engine/transform/nni/route.h"

#include <algorithm>
#include <array>
#include <utility>

namespace regraft::nni {
namespace {

struct Edge {
    std::array<NodeId, 2> nodes{};
    double cost = 1;
};

/// Follows the swaps through the edges of the left tree.
void addInterchanges(const Swaps& swaps, std::vector<Edge>& edges, Plan& plan) {
    // The costs come first: in a loop without branches, the waits for memory overlap.
    std::size_t index = plan.interchanges.size();
    plan.interchanges.resize(index + swaps.size());
    for (std::size_t i = 0; i < swaps.size(); ++i)
        plan.interchanges[index + i].cost = edges[swaps[i].edge].cost;
    for (const Swap& swap : swaps) {
        const auto [one, other] = edges[swap.edge].nodes;
        auto& a = edges[swap.a].nodes;
        auto& b = edges[swap.b].nodes;
        for (auto* nodes : {&a, &b}) // The node on the crossed edge goes second.
            if ((*nodes)[0] == one || (*nodes)[0] == other)
                std::swap((*nodes)[0], (*nodes)[1]);
        Interchange& step = plan.interchanges[index++];
        step = {a[1], b[1], a[0], b[0], step.cost};
        std::swap(a[1], b[1]);
    }
}

} // namespace

void writeSteps(const Tree& left, std::vector<Route> routes, std::size_t steps, Plan& plan,
                ProgressRange range, const Progress& progress) {
    plan.interchanges.reserve(steps);
    std::vector<Edge> edges(left.size());
    for (NodeId node = 1; node < left.size(); ++node)
        edges[node] = {{node, left.parent(node)}, plan.weighted ? plan.lengths.left[node] : 1};
    const auto write = [&](const Swaps& swaps) {
        addInterchanges(swaps, edges, plan);
        progress.report(range.start + range.length * static_cast<double>(plan.size()) /
                                          static_cast<double>(std::max<std::size_t>(steps, 1)));
    };
    constexpr std::size_t batchSize = 1024;
    Swaps batch;
    for (Route& route : routes) {
        write(std::exchange(route.swaps, {}));
        for (const Problem& problem : std::exchange(route.leftToConstruct, {})) {
            const auto flush = [&] {
                for (Swap& swap : batch)
                    swap = problem.inPair(swap);
                write(batch);
                batch.clear();
            };
            const auto collect = [&](const Swap& swap) {
                batch.push_back(swap);
                if (batch.size() == batchSize)
                    flush();
            };
            construct(problem, collect, progress);
            flush();
        }
    }
}

} // namespace regraft::nni
