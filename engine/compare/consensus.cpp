#include "engine/compare/consensus.h"

#include "engine/compare/anchoring.h"
#include "engine/compare/splits.h"
#include "engine/tree/tree_builder.h"

namespace regraft {
namespace {

std::string_view either(std::string_view first, std::string_view second) {
    return first.empty() ? second : first;
}

} // namespace

Tree strictConsensus(const MatchedPair& pair) {
    const Tree& left = pair.trees.left.tree;
    const Tree& right = pair.trees.right.tree;
    const std::vector<NodeId> partner = partnerEdges(pair.trees.left, pair.trees.right).left;

    TreeBuilder builder;
    builder.reserve(left.size());
    std::vector<NodeId> becomes(left.size());
    std::vector<TaxonId> taxa;
    for (NodeId node = 0; node < left.size(); ++node) {
        const NodeId above = node == 0 ? noNode : becomes[left.parent(node)];
        const NodeId twin = left.isLeaf(node)
                                ? pair.trees.right.leafOf[pair.trees.left.taxonOf[node]]
                                : partner[node];
        becomes[node] = twin == noNode ? above : builder.add(above);
        if (twin == noNode)
            continue;
        builder.setName(becomes[node], either(left.name(node), right.name(twin)));
        builder.setOuterName(becomes[node], either(left.outerName(node), right.outerName(twin)));
        if (left.isLeaf(node))
            taxa.push_back(pair.trees.left.taxonOf[node]);
    }
    AnchoredTree consensus{std::move(builder).finish()};
    assignTaxa(consensus, taxa);

    RootPlace root = pair.trees.left.writtenRoot;
    if (root.edge != noNode) {
        const bool edgeStays = partner[root.edge] != noNode;
        root = {becomes[root.edge], edgeStays ? root.fraction : 0};
        if (root.edge == 0)
            root = {anchorLeaf, 1};
    }
    return unanchored(consensus, pair.rooted, root);
}

} // namespace regraft
