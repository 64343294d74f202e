#include "engine/compare/measures/centred_splits.h"

#include "engine/compare/hung_pair.h"
#include "engine/compare/splits.h"

#include <algorithm>
#include <utility>

namespace regraft {
namespace {

AnchoredTree withTaxa(const HungTree& hung, const AnchoredTree& source) {
    AnchoredTree result{hung.tree, std::vector<TaxonId>(hung.tree.size(), noTaxon), source.leafOf};
    for (const NodeId leaf : leavesOf(hung.tree)) {
        result.taxonOf[leaf] = source.taxonOf[hung.nodeOf[leaf]];
        result.leafOf[result.taxonOf[leaf]] = leaf;
    }
    return result;
}

CentredSplits splitsOf(const HungTree& hung, const std::vector<NodeId>& partner) {
    const NodeId size = hung.tree.size();
    CentredSplits splits{hung.tree, leafCounts(hung.tree), std::vector<bool>(size, true)};
    for (NodeId node = 1; node < size; ++node) {
        splits.isShared[node] = partner[hung.edgeOf[node]] != noNode;
        if (!splits.isShared[node] && (node == 1 || !hung.isHalfEdge(node)))
            splits.unshared.push_back(node);
    }
    std::ranges::stable_sort(splits.unshared, std::greater(),
                             [&](NodeId node) { return splits.taxaBelow[node]; });
    splits.numberOf.assign(size, noNode);
    for (NodeId split = 0; split < splits.count(); ++split)
        splits.numberOf[splits.unshared[split]] = split;
    return splits;
}

} // namespace

Sides<CentredSplits> centredSplits(const MatchedPair& pair, const Progress& progress) {
    const Sides<std::vector<NodeId>> partner = partnerEdges(pair.trees.left, pair.trees.right);
    Sides<CentredSplits> splits;
    Sides<AnchoredTree> centred;
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        const HungTree hung = hungAtCentre(pair.trees[side].tree);
        splits[side] = splitsOf(hung, partner[side]);
        centred[side] = withTaxa(hung, pair.trees[side]);
    }
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        splits[side].cover = coveringNodes(centred[side], centred[opposite(side)]);
    }
    return splits;
}

CrossingFinder::CrossingFinder(const CentredSplits& own, const CentredSplits& other)
    : own_(own), other_(other), common_(other.tree.size()) {}

std::vector<CrossingFinder::Bound> CrossingFinder::bounds() const {
    // Of the other tree's unshared edges in one region: those above a node, and those below it.
    std::vector<NodeId> above(other_.tree.size());
    std::vector<NodeId> below(other_.tree.size());
    for (NodeId node = 1; node < other_.tree.size(); ++node)
        if (const NodeId parent = other_.tree.parent(node); !other_.isShared[parent])
            above[node] = above[parent] + 1;
    for (NodeId node = other_.tree.size(); node-- > 1;)
        if (!other_.isShared[node])
            below[other_.tree.parent(node)] += below[node] + 1;

    std::vector<Bound> sums(own_.tree.size());
    std::vector<Bound> bounds(own_.count());
    for (NodeId node = own_.tree.size(); node-- > 1;) {
        Bound& sum = sums[node];
        const NodeId cover = own_.cover[node];
        if (own_.isShared[node])
            sum = {static_cast<double>(above[cover]), 0};
        if (own_.numberOf[node] != noNode) {
            const double crossings = std::min<double>(sum.crossings, below[cover]);
            bounds[own_.numberOf[node]] = {crossings, crossings + sum.steps};
        }
        sums[own_.tree.parent(node)].crossings += sum.crossings;
        sums[own_.tree.parent(node)].steps += sum.steps + 1;
    }
    return bounds;
}

std::vector<Crossing> CrossingFinder::crossingsOf(NodeId split) {
    const NodeId top = own_.unshared[split];
    const NodeId cover = own_.cover[top];
    // The paths from the clade's ends up to its cover, each node after its parent.
    std::vector<NodeId> passed;
    for (NodeId node = top + 1; node < own_.tree.subtreeEnd(top);
         node = own_.isShared[node] ? own_.tree.subtreeEnd(node) : node + 1) {
        if (!own_.isShared[node])
            continue;
        const auto known = static_cast<std::ptrdiff_t>(passed.size());
        for (NodeId at = own_.cover[node]; at != cover && common_[at] == 0;
             at = other_.tree.parent(at)) {
            passed.push_back(at);
            common_[at] = 1 + (other_.isShared[at] ? own_.taxaBelow[node] : 0); // 1 marks it.
        }
        std::reverse(passed.begin() + known, passed.end());
    }
    std::vector<Crossing> crossings;
    for (std::size_t i = passed.size(); i-- > 0;) {
        const NodeId node = passed[i];
        const NodeId common = std::exchange(common_[node], 0) - 1;
        common_[other_.tree.parent(node)] += common;
        if (common < other_.taxaBelow[node] && other_.numberOf[node] != noNode)
            crossings.push_back({other_.numberOf[node], common});
    }
    common_[cover] = 0;
    return crossings;
}

} // namespace regraft
