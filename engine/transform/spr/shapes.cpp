#include "engine/transform/spr/shapes.h"

#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <utility>

namespace regraft::spr {

std::vector<NodeId> parentsOf(const Tree& tree) {
    std::vector<NodeId> parent(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node)
        parent[node] = tree.parent(node);
    return parent;
}

Renumbered treeOf(std::span<const NodeId> parent, std::span<const NodeId> leaves) {
    struct Links {
        NodeId lastChild = noNode;
        NodeId previousSibling = noNode;
        TaxonId taxon = noTaxon;
    };
    std::vector<Links> links(parent.size());
    NodeId root = noNode;
    for (TaxonId taxon = 0; taxon < leaves.size(); ++taxon) {
        NodeId node = leaves[taxon];
        links[node].taxon = taxon;
        for (; parent[node] != noNode; node = parent[node]) {
            links[node].previousSibling = std::exchange(links[parent[node]].lastChild, node);
            if (links[node].previousSibling != noNode)
                break;
        }
        if (taxon == 0)
            root = node;
    }

    Renumbered result;
    TreeBuilder builder;
    const std::size_t most = std::min(parent.size(), 2 * leaves.size());
    builder.reserve(most);
    result.source.reserve(most);
    result.tree.taxonOf.reserve(most);
    result.tree.leafOf.resize(leaves.size());
    std::vector<std::pair<NodeId, NodeId>> waiting{{root, noNode}};
    while (!waiting.empty()) {
        auto [node, above] = waiting.back();
        waiting.pop_back();
        while (links[node].lastChild != noNode &&
               links[links[node].lastChild].previousSibling == noNode)
            node = links[node].lastChild;
        const NodeId added = builder.add(above);
        result.source.push_back(node);
        result.tree.taxonOf.push_back(links[node].taxon);
        if (links[node].taxon != noTaxon)
            result.tree.leafOf[links[node].taxon] = added;
        for (NodeId child = links[node].lastChild; child != noNode;
             child = links[child].previousSibling)
            waiting.emplace_back(child, added);
    }
    result.tree.tree = std::move(builder).finish();
    return result;
}

Sides<AnchoredTree> restrictedTo(const Sides<AnchoredTree>& trees, std::span<const TaxonId> taxa) {
    Sides<AnchoredTree> result;
    std::vector<NodeId> leaves(taxa.size());
    for (const Side side : bothSides) {
        for (std::size_t i = 0; i < taxa.size(); ++i)
            leaves[i] = trees[side].leafOf[taxa[i]];
        result[side] = treeOf(parentsOf(trees[side].tree), leaves).tree;
    }
    return result;
}

void induceSubtree(const AncestorIndex& ancestors, std::vector<NodeId>& nodes,
                   std::vector<NodeId>& parent) {
    for (std::size_t i = 1, given = nodes.size(); i < given; ++i)
        nodes.push_back(ancestors.commonAncestor(nodes[i - 1], nodes[i]));
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    parent.assign(nodes.size(), noNode);
    for (NodeId i = 1; i < nodes.size(); ++i) {
        const NodeId above = ancestors.commonAncestor(nodes[i - 1], nodes[i]);
        for (parent[i] = i - 1; nodes[parent[i]] != above;)
            parent[i] = parent[parent[i]];
    }
}

Renumbered withRootTaxon(const AnchoredTree& unrooted, RootPlace root) {
    const Tree& tree = unrooted.tree;
    std::vector<NodeId> parent = parentsOf(tree);
    NodeId top = root.fraction == 1 ? tree.parent(root.edge) : root.edge;
    if (!root.isAtNode() || tree.isLeaf(top)) {
        top = tree.size();
        parent.push_back(std::exchange(parent[root.edge], top));
    }
    for (NodeId node = top, above = noNode; node != noNode;)
        above = std::exchange(node, std::exchange(parent[node], above));
    std::vector<NodeId> leaves{static_cast<NodeId>(parent.size())};
    parent.push_back(top);
    leaves.insert(leaves.end(), unrooted.leafOf.begin(), unrooted.leafOf.end());
    return treeOf(parent, leaves);
}

} // namespace regraft::spr
