#include "engine/transform/spr/kernel.h"

#include <algorithm>
#include <numeric>

namespace regraft::spr {
namespace {

// These give for each taxon the one that replaces it, which may be itself.

/// Taxon 0 is spared, since the part is also solved with it cut off.
std::vector<TaxonId> commonSiblings(const Sides<AnchoredTree>& trees) {
    std::vector<TaxonId> standIn(trees.left.leafOf.size());
    std::vector<std::pair<NodeId, TaxonId>> firstBelow(trees.right.tree.size(), {noNode, noTaxon});
    for (NodeId node = 0; node < trees.left.tree.size(); ++node) {
        for (const NodeId child : trees.left.tree.children(node)) {
            const TaxonId taxon = trees.left.taxonOf[child];
            if (taxon == noTaxon || taxon == 0)
                continue;
            auto& first = firstBelow[trees.right.tree.parent(trees.right.leafOf[taxon])];
            if (first.first != node)
                first = {node, taxon};
            standIn[taxon] = first.second;
        }
    }
    return standIn;
}

/// The leaf on the next node up, if both nodes are binary.
TaxonId nextInChain(const AnchoredTree& in, const std::vector<bool>& binary, TaxonId taxon) {
    const NodeId node = in.tree.parent(in.leafOf[taxon]);
    const NodeId above = node == noNode ? noNode : in.tree.parent(node);
    if (above == noNode || !binary[node] || !binary[above])
        return noTaxon;
    return in.taxonOf[node == above + 1 ? in.tree.subtreeEnd(node) : above + 1];
}

/// Three leaves of a chain keep the distance. With four, no smallest forest cuts them all off.
std::vector<TaxonId> commonChains(const Sides<AnchoredTree>& trees) {
    const std::size_t count = trees.left.leafOf.size();
    Sides<std::vector<bool>> binary;
    for (const Side side : bothSides)
        for (NodeId node = 0; node < trees[side].tree.size(); ++node)
            binary[side].push_back(trees[side].tree.childCount(node) == 2);
    std::vector<TaxonId> next(count, noTaxon);
    std::vector<bool> hasPrevious(count);
    for (TaxonId taxon = 0; taxon < count; ++taxon) {
        const TaxonId above = nextInChain(trees.left, binary.left, taxon);
        if (above == noTaxon || hasPrevious[above] ||
            above != nextInChain(trees.right, binary.right, taxon))
            continue;
        next[taxon] = above;
        hasPrevious[above] = true;
    }
    std::vector<TaxonId> standIn(count);
    std::iota(standIn.begin(), standIn.end(), 0);
    for (TaxonId lowest = 0; lowest < count; ++lowest) {
        if (hasPrevious[lowest] || next[lowest] == noTaxon)
            continue;
        const TaxonId second = next[lowest];
        for (TaxonId taxon = next[second];
             taxon != noTaxon && next[taxon] != noTaxon && next[next[taxon]] != noTaxon;
             taxon = next[taxon])
            standIn[taxon] = second;
    }
    return standIn;
}

/// Returns whether any taxon was dropped.
bool shrink(Kernel& kernel, const std::vector<TaxonId>& standIn) {
    std::vector<TaxonId> kept;
    std::vector<TaxonId> number(standIn.size());
    for (TaxonId taxon = 0; taxon < standIn.size(); ++taxon) {
        number[taxon] = static_cast<TaxonId>(kept.size());
        if (standIn[taxon] == taxon)
            kept.push_back(taxon);
    }
    if (kept.size() == standIn.size())
        return false;
    kernel.trees = restrictedTo(kernel.trees, kept);
    for (TaxonId& taxon : kernel.standIn)
        if (taxon != noTaxon)
            taxon = standIn[taxon] == noTaxon ? noTaxon : number[standIn[taxon]];
    return true;
}

/// The inner edges below polytomies, on which the Relaxation is weak in the left tree.
NodeId looseEdges(const Tree& tree) {
    NodeId count = 0;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (tree.childCount(node) > 2)
            for (const NodeId child : tree.children(node))
                count += tree.isLeaf(child) ? 0 : 1;
    return count;
}

} // namespace

Kernel kernelOf(const Sides<AnchoredTree>& trees, const std::vector<bool>& leftOut) {
    Kernel kernel{trees, std::vector<TaxonId>(leftOut.size())};
    std::iota(kernel.standIn.begin(), kernel.standIn.end(), 0);
    std::vector<TaxonId> present = kernel.standIn;
    for (TaxonId taxon = 0; taxon < present.size(); ++taxon)
        if (leftOut[taxon])
            present[taxon] = noTaxon;
    shrink(kernel, present);
    constexpr int mostRounds = 8;
    for (int round = 0; round < mostRounds && shrink(kernel, commonSiblings(kernel.trees));)
        ++round;
    if (kernel.trees.left.leafOf.size() > 4)
        shrink(kernel, commonChains(kernel.trees));
    if (looseEdges(kernel.trees.right.tree) < looseEdges(kernel.trees.left.tree))
        std::swap(kernel.trees.left, kernel.trees.right);
    return kernel;
}

Partition Kernel::expanded(const Partition& partition) const {
    Partition result(standIn.size());
    auto unused = static_cast<TaxonId>(partition.size());
    for (TaxonId taxon = 0; taxon < result.size(); ++taxon)
        result[taxon] = standIn[taxon] == noTaxon ? unused++ : partition[standIn[taxon]];
    return result;
}

std::vector<NodeId> Kernel::key() const {
    std::vector<NodeId> numbers;
    for (const Side side : bothSides) {
        const std::vector<NodeId> parent = parentsOf(trees[side].tree);
        numbers.insert(numbers.end(), parent.begin(), parent.end());
        numbers.insert(numbers.end(), trees[side].leafOf.begin(), trees[side].leafOf.end());
    }
    return numbers;
}

} // namespace regraft::spr
