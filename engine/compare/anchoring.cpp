#include "engine/compare/anchoring.h"

#include "engine/tree/collapse.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {
namespace {

Tree withLeafOnRoot(const Tree& tree) {
    TreeBuilder builder(tree);
    builder.reserve(tree.size() + 1);
    builder.takeLabels(builder.add(noNode), 0);
    builder.setLength(builder.add(0), 0);
    for (const NodeId child : tree.children(0))
        builder.addSubtree(child, 0);
    return std::move(builder).finish();
}

NodeId leafAt(const Tree& tree, std::ptrdiff_t position) {
    for (NodeId node = 0;; ++node)
        if (tree.isLeaf(node) && position-- == 0)
            return node;
}

} // namespace

void assignTaxa(AnchoredTree& anchoredTree, const std::vector<TaxonId>& taxa) {
    const Tree& tree = anchoredTree.tree;
    anchoredTree.taxonOf.assign(tree.size(), noTaxon);
    anchoredTree.leafOf.resize(taxa.size() - std::ranges::count(taxa, noTaxon));
    auto next = taxa.begin();
    for (const NodeId node : leavesOf(tree)) {
        const TaxonId taxon = anchoredTree.taxonOf[node] = *next++;
        if (taxon != noTaxon)
            anchoredTree.leafOf[taxon] = node;
    }
}

AnchoredTree anchored(const Tree& tree, const std::vector<TaxonId>& taxa, bool rooted) {
    AnchoredTree result;
    std::vector<TaxonId> inNewOrder;
    if (rooted) {
        result.tree = withLeafOnRoot(tree);
        result.writtenRoot = {anchorLeaf, 0};
        inNewOrder.push_back(anchorTaxon);
        inNewOrder.insert(inNewOrder.end(), taxa.begin(), taxa.end());
    } else {
        const NodeId anchor = leafAt(tree, std::ranges::find(taxa, anchorTaxon) - taxa.begin());
        RehungTree rehung = rehungAtLeaf(tree, anchor);
        result.tree = std::move(rehung.tree);
        result.writtenRoot = rehung.formerRoot;
        inNewOrder = std::move(rehung.leafOrder);
        for (TaxonId& entry : inNewOrder)
            entry = taxa[entry];
    }
    assignTaxa(result, inNewOrder);
    return result;
}

std::vector<TaxonId> taxaOfSource(const Tree& source, const AnchoredTree& derived) {
    std::vector<std::pair<std::uint32_t, TaxonId>> known;
    for (TaxonId taxon = 0; taxon < derived.leafOf.size(); ++taxon)
        known.emplace_back(derived.tree.leafIdentity(derived.leafOf[taxon]), taxon);
    std::ranges::sort(known);
    std::vector<TaxonId> taxa(source.size(), noTaxon);
    for (NodeId node = 0; node < source.size(); ++node) {
        if (!source.isLeaf(node) || source.name(node).empty())
            continue;
        const std::uint32_t identity = source.leafIdentity(node);
        const auto found = std::ranges::lower_bound(known, std::pair(identity, TaxonId{0}));
        if (found != known.end() && found->first == identity)
            taxa[node] = found->second;
    }
    return taxa;
}

Tree unanchored(const AnchoredTree& anchoredTree, bool rooted, RootPlace root) {
    const Tree& tree = anchoredTree.tree;
    if (rooted) {
        std::vector<bool> keep(tree.size(), true);
        keep[anchorLeaf] = false;
        return restrictTo(tree, keep);
    }
    Tree result = rerooted(tree, root);
    if (!root.isAtNode())
        return result;
    std::vector<bool> collapse(result.size());
    collapse[root.fraction == 0 ? 1 : result.subtreeEnd(1)] = true;
    return withEdgesCollapsed(result, collapse);
}

std::vector<bool> outgroupAt(const AnchoredTree& anchoredTree, RootPlace root) {
    const Tree& tree = anchoredTree.tree;
    const std::vector<NodeId> counts = leafCounts(tree);
    const NodeId top = root.fraction == 1 ? tree.parent(root.edge) : root.edge;
    // noNode stands for all that is outside the subtree of `top`.
    NodeId smallest = top;
    if (root.isAtNode() && !tree.isLeaf(top))
        for (const NodeId child : tree.children(top))
            smallest = counts[child] < counts[smallest] ? child : smallest;
    if (top > 0 && counts[0] - counts[top] < counts[smallest])
        smallest = noNode;
    std::vector<bool> outgroup;
    for (const NodeId leaf : anchoredTree.leafOf)
        outgroup.push_back(smallest == noNode ? !tree.contains(top, leaf)
                                              : tree.contains(smallest, leaf));
    return outgroup;
}

RootPlace closestPlace(const AnchoredTree& from, RootPlace place, const AnchoredTree& into) {
    std::vector<bool> inside(into.tree.size());
    for (TaxonId taxon = 0; taxon < into.leafOf.size(); ++taxon)
        inside[into.leafOf[taxon]] = from.tree.contains(place.edge, from.leafOf[taxon]);
    std::vector<bool> outside = inside;
    outside.flip();
    return {bestSeparatingEdge(into.tree, inside, outside), 0.5};
}

} // namespace regraft
