#include "engine/transform/spr/parts.h"

#include "engine/base/parallel.h"
#include "engine/compare/splits.h"
#include "engine/transform/spr/refinement.h"

#include <numeric>

namespace regraft::spr {
namespace {

Sides<AnchoredTree> refined(const Sides<AnchoredTree>& trees, const Progress& progress) {
    const Sides<std::vector<NodeId>> parents = refinedParents(trees, progress);
    Sides<AnchoredTree> result;
    forBothSides(parents.left.size(),
                 [&](Side side) { result[side] = treeOf(parents[side], trees[side].leafOf).tree; });
    progress.throwIfCancelled();
    return result;
}

} // namespace

Parts::Parts(const Sides<AnchoredTree>& trees, const Progress& progress)
    : trees_(refined(trees, progress)), partner_(partnerEdges(trees_.left, trees_.right)),
      regions_(trees_, partner_, progress), taxaBelow_(leafCounts(trees_.left.tree)) {}

NodeId Parts::topOf(std::size_t index) const {
    const Region region = regions_[index];
    return region.trees.left.node[region.ends];
}

Part Parts::part(std::size_t index, const std::vector<bool>& detachable) const {
    const Region region = regions_[index];
    Part result{index, topOf(index) == 0};
    std::vector<NodeId> leaves(region.ends);
    std::iota(leaves.begin(), leaves.end(), 0);
    for (const Side side : bothSides) {
        const RegionTree& tree = region.trees[side];
        std::vector<NodeId> parent(tree.parent.begin(), tree.parent.end());
        parent[0] = parent[region.ends] = tree.size();
        parent.push_back(noNode);
        result.trees[side] = treeOf(parent, leaves).tree;
    }
    result.ends = {std::vector<TaxonId>(region.ends), std::vector<bool>(region.ends)};
    for (TaxonId end = 1; end < region.ends; ++end) {
        result.ends.taxa[end] = taxaBelow_[region.trees.left.node[end]];
        result.ends.detachable[end] = detachable[region.trees.left.node[end]];
    }
    return result;
}

std::vector<bool> Parts::solveUpward(const Stage& stage,
                                     const std::function<bool(const Part&, Budget&)>& solve) const {
    // Small parts finish long before their share is spent, and so do not lessen that of others.
    constexpr NodeId fewEnds = 8;
    double ends = 0;
    double endsOfLargeParts = 1;
    for (std::size_t index = 0; index < size(); ++index) {
        ends += regions_[index].ends;
        endsOfLargeParts += regions_[index].ends > fewEnds ? regions_[index].ends : 0;
    }
    const double perEnd = std::min(workPerLeaf, workInAll / endsOfLargeParts);

    const Tree& tree = trees_.left.tree;
    std::vector<bool> detachable(tree.size());
    std::size_t index = size();
    double done = 0;
    for (NodeId node = tree.size(); node-- > 0;) {
        if (index > 0 && topOf(index - 1) == node) {
            const NodeId count = regions_[--index].ends;
            const double work = stage.effort * count * (count > fewEnds ? perEnd : workPerLeaf);
            Budget budget(work, stage.progress, [&, share = done](double spent) mutable {
                share += work > 0 ? count * spent / work : 0;
                stage.report(share / ends);
            });
            detachable[node] = solve(part(index, detachable), budget);
            stage.report((done += count) / ends);
        } else if (!tree.isLeaf(node) && partner_.left[node] != noNode) {
            bool all = true;
            for (const NodeId child : tree.children(node))
                all = all && detachable[child];
            detachable[node] = all;
        }
    }
    return detachable;
}

Partition Parts::joined(const std::vector<ByRoot<Partition>>& forests,
                        const std::vector<bool>& detachable) const {
    const Tree& tree = trees_.left.tree;
    // By shared edge, its component, named by a node; noNode if no component uses it.
    std::vector<NodeId> component(tree.size(), 0);
    std::size_t index = 0;
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (index == size() || topOf(index) != node) {
            if (partner_.left[node] != noNode)
                for (const NodeId child : tree.children(node))
                    component[child] = component[node];
            continue;
        }
        const Partition& forest =
            component[node] == noNode ? forests[index].alone : forests[index].free;
        const std::span<const NodeId> endNode = regions_[index++].trees.left.node;
        std::vector<NodeId> members(forest.size());
        for (const TaxonId label : forest)
            ++members[label];
        for (TaxonId end = 1; end < forest.size(); ++end) {
            const TaxonId label = forest[end];
            component[endNode[end]] = label == forest[0] ? component[node]
                                      : members[label] == 1 && detachable[endNode[end]]
                                          ? noNode
                                          : endNode[label];
        }
    }
    Partition partition(trees_.left.leafOf.size());
    std::vector<TaxonId> number(tree.size(), noTaxon);
    TaxonId count = 0;
    for (TaxonId taxon = 0; taxon < partition.size(); ++taxon) {
        TaxonId& own = number[component[trees_.left.leafOf[taxon]]];
        partition[taxon] = own = own == noTaxon ? count++ : own;
    }
    return partition;
}

} // namespace regraft::spr
