#include "engine/transform/spr/rootings.h"

#include "engine/compare/anchoring.h"
#include "engine/compare/regions.h"
#include "engine/compare/splits.h"

#include <algorithm>

namespace regraft::spr {
namespace {

bool isSame(RootPlace a, RootPlace b) {
    return a.edge == b.edge && (a.fraction == b.fraction || !(a.isAtNode() || b.isAtNode()));
}

/// From the shared edge nearest the middle, the side that moves is seldom the larger one.
NodeId middleEdge(const Tree& tree, const std::vector<NodeId>& partner) {
    const std::vector<NodeId> below = leafCounts(tree);
    const auto smallerSide = [&](NodeId node) {
        return std::min(below[node], below[0] - below[node]);
    };
    NodeId middle = anchorLeaf;
    for (NodeId node = 1; node < tree.size(); ++node)
        if (partner[node] != noNode && smallerSide(node) > smallerSide(middle))
            middle = node;
    return middle;
}

TaxonId firstByName(const MatchedPair& pair) {
    TaxonId first = 0;
    for (TaxonId taxon = 1; taxon < pair.taxonCount(); ++taxon)
        if (pair.name(taxon) < pair.name(first))
            first = taxon;
    return first;
}

} // namespace

Rootings rootingsOf(const MatchedPair& pair) {
    const auto& [left, right] = pair.trees;
    const Sides<std::vector<NodeId>> partner = partnerEdges(left, right);
    Rootings rootings;
    const auto add = [&](std::vector<Roots>& list, RootPlace inLeft, RootPlace inRight) {
        const auto isKnown = [&](const Roots& known) {
            const Sides<RootPlace> roots =
                known.value_or(Sides<RootPlace>{{anchorLeaf}, {anchorLeaf}});
            return isSame(roots.left, inLeft) && isSame(roots.right, inRight);
        };
        if (inLeft.edge != noNode && inRight.edge != noNode && !isKnown(std::nullopt) &&
            std::ranges::none_of(rootings.natural, isKnown))
            list.emplace_back(Sides<RootPlace>{inLeft, inRight});
    };
    const auto addEdge = [&](std::vector<Roots>& list, NodeId edge) {
        add(list, {edge}, {partner.left[edge]});
    };
    add(rootings.natural, left.writtenRoot, right.writtenRoot);
    if (left.writtenRoot.edge != noNode)
        add(rootings.natural, left.writtenRoot, closestPlace(left, left.writtenRoot, right));
    addEdge(rootings.natural, middleEdge(left.tree, partner.left));
    rootings.natural.emplace_back();
    addEdge(rootings.natural, left.leafOf[firstByName(pair)]);

    const Regions regions(pair.trees, partner);
    std::vector<Region> largestFirst;
    for (std::size_t index = 0; index < regions.size(); ++index)
        largestFirst.push_back(regions[index]);
    std::ranges::stable_sort(largestFirst, std::greater(), &Region::ends);
    constexpr std::size_t mostOthers = 1000;
    for (const Region& region : largestFirst)
        for (NodeId end = 0; end < region.ends && rootings.others.size() < mostOthers; ++end)
            addEdge(rootings.others, region.trees.left.node[end]);
    return rootings;
}

} // namespace regraft::spr
