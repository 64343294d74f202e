#include "engine/transform/spr/block_bound.h"

#include "engine/transform/spr/cutter.h"
#include "engine/transform/spr/kernel.h"
#include "engine/transform/spr/pricing.h"

namespace regraft::spr {
namespace {

NodeId relaxedBound(const Sides<AnchoredTree>& trees, Agreement agreement, Allowance allowance) {
    Cutter cutter(trees, false, allowance.budget());
    cutter.finish();
    if (cutter.cuts() == 0)
        return 0;
    const NodeId cutsWithoutJoins = trees.left.tree.leafCount() - 1;
    const NodeId knownJoins = cutsWithoutJoins - cutter.cuts();
    Relaxation relaxation(trees, agreement);
    Pricing pricing(relaxation, trees, {}, allowance.budget());
    while (pricing.mostJoins() > knownJoins && !pricing.stalled() && !allowance.exhausted())
        pricing.step(knownJoins);
    return cutsWithoutJoins - std::min(pricing.mostJoins(), cutsWithoutJoins);
}

/// Like restrictedTo, in time that does not grow with the whole tree.
AnchoredTree blockOf(const AnchoredTree& whole, const AncestorIndex& ancestors,
                     std::span<const TaxonId> taxa) {
    std::vector<NodeId> leaves;
    for (const TaxonId taxon : taxa)
        leaves.push_back(whole.leafOf[taxon]);
    std::vector<NodeId> nodes = leaves;
    std::ranges::sort(nodes);
    std::vector<NodeId> parent;
    induceSubtree(ancestors, nodes, parent);
    for (NodeId& leaf : leaves)
        leaf = static_cast<NodeId>(std::ranges::lower_bound(nodes, leaf) - nodes.begin());
    return treeOf(parent, leaves).tree;
}

} // namespace

NodeId blockBound(const Sides<AnchoredTree>& trees, Agreement agreement, Allowance allowance) {
    const Tree& left = trees.left.tree;
    if (left.leafCount() < 3 || allowance.exhausted())
        return 0;
    // One solution costs each leaf up to twice the size of its block, and a hundred are wanted.
    const auto mostLeaves =
        static_cast<NodeId>(std::clamp(allowance.left() / left.leafCount() / 200, 24.0, 500.0));
    if (left.leafCount() <= mostLeaves)
        return relaxedBound(trees, agreement, allowance);

    const Sides<AncestorIndex> ancestors{AncestorIndex(left), AncestorIndex(trees.right.tree)};
    NodeId bound = 0;
    NodeId leavesLeft = left.leafCount();
    std::vector<TaxonId> open;
    std::vector<NodeId> openBelow(left.size());
    for (NodeId node = left.size(); node-- > 0 && !allowance.exhausted();) {
        if (left.isLeaf(node)) {
            open.push_back(trees.left.taxonOf[node]);
            openBelow[node] = 1;
        }
        const NodeId count = openBelow[node];
        if (node > 0 && 2 * count < mostLeaves) {
            openBelow[left.parent(node)] += count;
            continue;
        }
        if (count >= 3) {
            const auto taxa = std::span(open).last(std::min(count, mostLeaves));
            const Kernel block = kernelOf({blockOf(trees.left, ancestors.left, taxa),
                                           blockOf(trees.right, ancestors.right, taxa)},
                                          std::vector<bool>(taxa.size()));
            bound += relaxedBound(block.trees, agreement,
                                  allowance.share(static_cast<double>(count) / leavesLeft));
        }
        open.resize(open.size() - count);
        leavesLeft -= count;
    }
    return bound;
}

} // namespace regraft::spr
