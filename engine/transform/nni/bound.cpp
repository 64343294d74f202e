#include "engine/transform/nni/route.h"

#include <algorithm>

namespace regraft::nni {

double lowerBound(const Tree& left, const std::vector<double>& lengths,
                  const std::vector<NodeId>& partner, const Regions& regions,
                  const std::vector<ProvenBounds>& found) {
    const auto cost = [&](NodeId edge) { return lengths.empty() ? 1 : lengths[edge]; };
    double bound = 0;
    std::vector<double> excess(regions.size());
    std::vector<std::uint8_t> claims(left.size(), 0);
    for (std::size_t index = 0; index < regions.size(); ++index) {
        const Region region = regions[index];
        // A split that both trees have is lost at its edge's first use, so the edge needs another.
        double byUses = 0;
        for (const NodeId edge : region.trees.left.node.last(region.innerEdges(Side::Left)))
            byUses += cost(edge) * (partner[edge] == noNode ? 1 : 2);
        byUses = std::max(byUses, found[index].byUses);
        bound += byUses;
        excess[index] = std::max(found[index].within - byUses, 0.0);
        if (excess[index] > 0)
            for (const NodeId edge : region.trees.left.node.first(region.ends))
                ++claims[edge];
    }
    // A sequence can avoid a region's excess only by using a shared edge at its border, twice. The
    // regions with an excess on the two sides of that edge divide this price.
    for (std::size_t index = 0; index < regions.size(); ++index) {
        const Region region = regions[index];
        for (const NodeId edge : region.trees.left.node.first(region.ends))
            if (excess[index] > 0 && !left.isLeaf(edge))
                excess[index] = std::min(excess[index], 2 * cost(edge) / claims[edge]);
        bound += excess[index];
    }
    return bound;
}

} // namespace regraft::nni
