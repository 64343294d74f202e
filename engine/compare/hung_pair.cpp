#include "engine/compare/hung_pair.h"

#include "engine/base/parallel.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {

HungTree hungAtCentre(const Tree& tree) {
    const std::vector<NodeId> leaves = leafCounts(tree);
    NodeId centre = tree.size() - 1;
    while (2 * leaves[centre] < leaves[0])
        --centre;

    HungTree hung;
    TreeBuilder builder;
    std::vector<NodeId> copyOf(tree.size());
    const auto add = [&](NodeId above, NodeId node, NodeId edge) {
        hung.nodeOf.push_back(node);
        hung.edgeOf.push_back(edge);
        return builder.add(above);
    };
    const auto copyRange = [&](NodeId first, NodeId end) {
        for (NodeId node = first; node < end; ++node)
            copyOf[node] = add(copyOf[tree.parent(node)], node, node);
    };
    const bool insideEdge = 2 * leaves[centre] == leaves[0];
    copyOf[centre] =
        insideEdge ? add(add(noNode, noNode, centre), centre, centre) : add(noNode, centre, noNode);
    copyRange(centre + 1, tree.subtreeEnd(centre));
    for (NodeId from = centre; from != 0; from = tree.parent(from)) {
        const NodeId node = tree.parent(from);
        copyOf[node] = add(from == centre ? 0 : copyOf[from], node, from);
        copyRange(node + 1, from);
        copyRange(tree.subtreeEnd(from), tree.subtreeEnd(node));
    }
    hung.tree = std::move(builder).finish();
    return hung;
}

HungPair::HungPair(const MatchedPair& pair) : pair_(pair) {
    for (const Side side : bothSides)
        trees_[side] = hungAtCentre(pair.trees[side].tree);
}

/// `value(side, node)` is NaN for a node that adds nothing.
template <typename Value>
std::optional<HungPair::Labels> HungPair::labelBy(Value value, const Progress& progress) const {
    using Entry = std::pair<double, NodeId>;
    Sides<std::vector<Entry>> sorted;
    forBothSides(pair_.taxonCount(), [&](Side side) {
        for (NodeId node = 0; node < trees_[side].tree.size(); ++node)
            if (const double own = value(side, node); !std::isnan(own))
                sorted[side].emplace_back(own, node);
        progress.throwIfCancelled();
        std::ranges::stable_sort(sorted[side], {}, &Entry::first);
    });
    if (!std::ranges::equal(sorted.left, sorted.right, {}, &Entry::first, &Entry::first))
        return std::nullopt;
    Sides<std::vector<Symbol>> symbols;
    for (const Side side : bothSides) {
        symbols[side].assign(trees_[side].tree.size(), noSymbol);
        Symbol symbol = 0;
        for (std::size_t i = 0; i < sorted[side].size(); ++i) {
            symbol += i > 0 && sorted[side][i].first != sorted[side][i - 1].first ? 1 : 0;
            symbols[side][sorted[side][i].second] = symbol;
        }
    }
    return partitionLabels({trees_.left.tree, trees_.right.tree}, symbols, progress);
}

HungPair::Labels HungPair::labelByNames(const Progress& progress) const {
    Sides<std::vector<Symbol>> names;
    for (const Side side : bothSides) {
        for (const NodeId node : trees_[side].nodeOf) {
            const TaxonId taxon = node == noNode ? noTaxon : pair_.trees[side].taxonOf[node];
            names[side].push_back(taxon == noTaxon ? noSymbol : pair_.firstCopy[taxon]);
        }
    }
    return partitionLabels({trees_.left.tree, trees_.right.tree}, names, progress);
}

std::optional<HungPair::Labels> HungPair::labelByDegrees(const Progress& progress) const {
    // Given the names and the wider nodes of a subtree, the count of degree 3 follows.
    const auto wideDegree = [&](Side side, NodeId node) {
        const NodeId degree = trees_[side].tree.childCount(node) + (node == 0 ? 0 : 1);
        return degree > 3 ? degree : std::nan("");
    };
    return labelBy(wideDegree, progress);
}

std::optional<HungPair::Labels> HungPair::labelByLengths(const Sides<std::vector<double>>& lengths,
                                                         const Progress& progress) const {
    const auto innerLength = [&](Side side, NodeId node) {
        const HungTree& hung = trees_[side];
        const NodeId edge = hung.edgeOf[node];
        const bool counts = edge != noNode && !hung.tree.isLeaf(node) && !hung.isHalfEdge(node);
        return counts ? lengths[side][edge] : missingLength;
    };
    return labelBy(innerLength, progress);
}

} // namespace regraft
