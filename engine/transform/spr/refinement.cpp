#include "engine/transform/spr/refinement.h"

#include "engine/compare/splits.h"

#include <algorithm>
#include <numeric>

namespace regraft::spr {
namespace {

/// The components side by side under one root, with taxon 0.
Renumbered componentsOf(const Embedding& embedding, TaxonId taxonCount) {
    std::vector<NodeId> parent = embedding.parent;
    std::ranges::replace(parent, noNode, static_cast<NodeId>(parent.size()));
    parent.push_back(noNode);
    std::vector<NodeId> leaves(taxonCount);
    std::iota(leaves.begin(), leaves.end(), 0);
    return treeOf(parent, leaves);
}

/// Carries `refined`, the parents of `components` after refinement, over to the tree.
Renumbered resolvedTree(const AnchoredTree& in, const Embedding& embedding,
                        const Renumbered& components, const std::vector<NodeId>& refined) {
    const Tree& shape = components.tree.tree;
    std::vector<NodeId> parent = parentsOf(in.tree);
    const auto addNode = [&](NodeId above) {
        parent.push_back(above);
        return static_cast<NodeId>(parent.size() - 1);
    };
    std::vector<NodeId> branches(in.tree.size());
    for (NodeId node = anchorLeaf + 1; node < in.tree.size(); ++node)
        ++branches[in.tree.parent(node)];
    std::vector<NodeId> nodeOf(refined.size(), noNode);
    for (NodeId node = 1; node < shape.size(); ++node) {
        const NodeId own = components.source[node];
        const NodeId host = nodeOf[node] = embedding.host[own];
        // A component that ends on a node with other branches gets a node of its own below it.
        if (embedding.onEdge[host] != own && shape.childCount(node) < branches[host])
            nodeOf[node] = addNode(host);
    }
    for (NodeId node = shape.size(); node < refined.size(); ++node)
        nodeOf[node] = addNode(noNode);
    for (NodeId node = 1; node < refined.size(); ++node)
        if (refined[node] != 0)
            parent[node < shape.size() ? embedding.entry[components.source[node]] : nodeOf[node]] =
                nodeOf[refined[node]];
    return treeOf(parent, in.leafOf);
}

} // namespace

Sides<std::vector<NodeId>> refinedParents(const Sides<AnchoredTree>& trees,
                                          const Progress& progress) {
    Sides<std::vector<NodeId>> parents{parentsOf(trees.left.tree), parentsOf(trees.right.tree)};
    const auto isBinary = [](const Tree& tree) { return tree.size() + 2 == 2 * tree.leafCount(); };
    if (isBinary(trees.left.tree) && isBinary(trees.right.tree))
        return parents;
    const Sides<EdgeMatches> matches = matchSplits(trees.left, trees.right, progress);
    for (const Side side : bothSides) {
        const Side otherSide = opposite(side);
        const Tree& own = trees[side].tree;
        const Tree& other = trees[otherSide].tree;
        const std::vector<EdgeStatus>& status = matches[otherSide].status;
        if (std::ranges::find(status, EdgeStatus::Resolving) == status.end())
            continue;
        progress.throwIfCancelled();
        std::vector<NodeId>& parent = parents[side];
        std::vector<NodeId> added(other.size(), noNode);
        std::vector<NodeId> fitting(other.size()); // The nearest node up that does not conflict.
        for (NodeId node = 1; node < other.size(); ++node) {
            fitting[node] =
                status[node] == EdgeStatus::Conflicting ? fitting[other.parent(node)] : node;
            if (status[node] == EdgeStatus::Resolving) {
                added[node] = static_cast<NodeId>(parent.size());
                parent.push_back(noNode);
            }
        }
        const std::vector<NodeId> ownSize = leafCounts(own);
        const std::vector<NodeId> otherSize = leafCounts(other);
        const auto smallerOf = [&](NodeId inOwn, NodeId inOther) {
            return otherSize[fitting[inOther]] < ownSize[inOwn] ? added[fitting[inOther]] : inOwn;
        };
        std::vector<NodeId> cover = coveringNodes(trees[side], trees[otherSide]);
        for (NodeId node = 1; node < own.size(); ++node) {
            const bool shared = otherSize[cover[node]] == ownSize[node];
            parent[node] =
                smallerOf(own.parent(node), shared ? other.parent(cover[node]) : cover[node]);
        }
        cover = coveringNodes(trees[otherSide], trees[side]);
        for (NodeId node = 1; node < other.size(); ++node)
            if (added[node] != noNode)
                parent[added[node]] = smallerOf(cover[node], other.parent(node));
    }
    return parents;
}

Embedding::Embedding(const AnchoredTree& in, const Partition& partition)
    : parent(partition.size(), noNode), host(in.leafOf), entry(parent),
      onEdge(in.tree.size(), noNode) {
    struct Component {
        NodeId missing = 0; ///< The joins that it still has to make.
        NodeId seenAt = noNode;
        NodeId highest = noNode; ///< Of its nodes, up to `seenAt`.
    };
    std::vector<Component> components(partition.size());
    for (const TaxonId label : partition)
        ++components[label].missing;
    for (Component& component : components)
        --component.missing;
    std::vector<TaxonId> labelOf = partition;
    for (TaxonId taxon = 1; taxon < partition.size(); ++taxon)
        if (components[partition[taxon]].missing > 0)
            onEdge[in.leafOf[taxon]] = taxon;

    for (NodeId node = in.tree.size(); node-- > 0;) {
        for (const NodeId child : in.tree.children(node)) {
            const NodeId arriving = onEdge[child];
            if (arriving == noNode)
                continue;
            entry[arriving] = child;
            Component& component = components[labelOf[arriving]];
            if (component.seenAt != node) {
                component = {component.missing, node, arriving};
                continue;
            }
            if (host[component.highest] != node) {
                parent[component.highest] = static_cast<NodeId>(parent.size());
                component.highest = parent[component.highest];
                parent.push_back(noNode);
                entry.push_back(noNode);
                host.push_back(node);
                labelOf.push_back(labelOf[arriving]);
            }
            parent[arriving] = component.highest;
            --component.missing;
        }
        for (const NodeId child : in.tree.children(node))
            if (onEdge[child] != noNode && components[labelOf[onEdge[child]]].missing > 0)
                onEdge[node] = components[labelOf[onEdge[child]]].highest;
    }
}

Sides<Renumbered> resolvedFor(const Sides<AnchoredTree>& trees, const Partition& partition,
                              const Progress& progress) {
    if (std::ranges::count(partition, partition[0]) == std::ssize(partition)) {
        const Sides<std::vector<NodeId>> parents = refinedParents(trees, progress);
        return {treeOf(parents.left, trees.left.leafOf), treeOf(parents.right, trees.right.leafOf)};
    }
    const auto taxonCount = static_cast<TaxonId>(partition.size());
    const Sides<Embedding> embeddings{{trees.left, partition}, {trees.right, partition}};
    const Sides<Renumbered> components{componentsOf(embeddings.left, taxonCount),
                                       componentsOf(embeddings.right, taxonCount)};
    const Sides<std::vector<NodeId>> refined =
        refinedParents({components.left.tree, components.right.tree}, progress);
    Sides<Renumbered> resolved;
    for (const Side side : bothSides) {
        progress.throwIfCancelled();
        resolved[side] =
            resolvedTree(trees[side], embeddings[side], components[side], refined[side]);
    }
    return resolved;
}

} // namespace regraft::spr
