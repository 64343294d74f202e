#include "engine/transform/spr/regrafting.h"

#include "engine/base/hash.h"
#include "engine/base/key_index.h"
#include "engine/transform/spr/refinement.h"

#include <algorithm>

namespace regraft::spr {
namespace {

/// For the leaves and the forks of the components in the right tree; noNode elsewhere.
Image imageOfComponents(const Sides<Embedding>& in, const Image& leftImage, TaxonId taxonCount) {
    Image image(in.right.onEdge.size(), noNode);
    std::vector<NodeId> same(in.right.parent.size());
    for (NodeId node = 0; node < same.size(); ++node) {
        if (node < taxonCount)
            same[node] = node;
        image[in.right.host[node]] = leftImage[in.left.host[same[node]]];
        if (in.right.parent[node] != noNode)
            same[in.right.parent[node]] = in.left.parent[same[node]];
    }
    return image;
}

/// A tree with its deep parts cut off and hung on node 0.
struct CutTree {
    std::vector<NodeId> tops; ///< In preorder.
    Renumbered shallow;
    Partition pieceOf;

    CutTree(const AnchoredTree& deep, NodeId mostHeight) {
        const Tree& tree = deep.tree;
        std::vector<NodeId> parent = parentsOf(tree);
        std::vector<NodeId> height(tree.size());
        for (NodeId node = tree.size(); --node > 0;) {
            if (height[node] >= mostHeight && parent[node] != 0)
                parent[node] = 0;
            else
                height[parent[node]] = std::max(height[parent[node]], height[node] + 1);
        }
        std::vector<TaxonId> piece(tree.size());
        for (NodeId node = 1; node < tree.size(); ++node) {
            const bool isTop = parent[node] != tree.parent(node);
            if (isTop)
                tops.push_back(node);
            piece[node] = isTop ? static_cast<TaxonId>(tops.size()) : piece[parent[node]];
        }
        for (const NodeId leaf : deep.leafOf)
            pieceOf.push_back(piece[leaf]);
        shallow = treeOf(parent, deep.leafOf);
    }
};

/// Taxa stay together where they are in both.
Partition intersection(const Partition& first, const Partition& second) {
    KeyIndex classes(first.size());
    Partition result(first.size());
    for (TaxonId taxon = 0; taxon < result.size(); ++taxon)
        result[taxon] = classes.add(spread(std::uint64_t{first[taxon]} << 32U | second[taxon]));
    return result;
}

} // namespace

Image resolve(StepWriter& writer, const Renumbered& resolved, NodeId nodes) {
    const Tree& tree = resolved.tree.tree;
    Image image = resolved.source;
    for (NodeId node = tree.size(); node-- > 0;) {
        if (image[node] < nodes)
            continue;
        const NodeId first = node + 1;
        image[node] = image[first];
        for (const NodeId child : tree.children(node))
            if (child != first)
                image[node] =
                    writer.move({image[child], image[node], image[node] != image[first]}, 0);
    }
    return image;
}

void collapse(StepWriter& writer, const Renumbered& resolved, const Image& image, NodeId nodes) {
    const Tree& tree = resolved.tree.tree;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (resolved.source[node] >= nodes)
            for (const NodeId child : tree.children(node))
                if (child != node + 1)
                    writer.move({image[child], writer.tree().parent(image[node]), true}, 0);
}

// The components are placed from the right tree's root down. Those that are placed then form one
// piece with the root, so no move carries them off again, and none lands within itself.
std::optional<Image> regraft(StepWriter& writer, const Sides<AnchoredTree>& trees,
                             const Image& leftImage, const Partition& partition,
                             std::size_t mostPathNodes) {
    const Tree& target = trees.right.tree;
    const Sides<Embedding> in{{trees.left, partition}, {trees.right, partition}};
    Image image = imageOfComponents(in, leftImage, static_cast<TaxonId>(partition.size()));
    const std::vector<NodeId> taxaBelow = leafCounts(target);
    // By node whose edge a component uses or arrives by, the next node down that has an image.
    std::vector<NodeId> nextDown(target.size(), noNode);
    for (NodeId node = 0; node < target.size(); ++node)
        if (in.right.onEdge[node] != noNode)
            nextDown[node] = in.right.host[in.right.onEdge[node]];

    std::vector<NodeId> way;
    const auto componentBelow = [&](NodeId node) {
        for (way.assign(1, node); image[node] == noNode; way.push_back(node)) {
            NodeId largest = noNode;
            for (const NodeId child : target.children(node))
                if (child != anchorLeaf &&
                    (largest == noNode || taxaBelow[child] > taxaBelow[largest]))
                    largest = child;
            node = largest;
        }
        for (const NodeId passed : way)
            nextDown[passed] = node;
        return image[node];
    };
    if (nextDown[0] == noNode)
        writer.move({componentBelow(0), writer.top()}, 1);
    for (NodeId node = 0; node < target.size(); ++node) {
        for (const NodeId child : target.children(node)) {
            if (child == anchorLeaf || nextDown[child] != noNode)
                continue;
            const bool exists = image[node] != noNode;
            image[node] = writer.move(
                {componentBelow(child), image[exists ? node : nextDown[node]], exists}, 1);
            if (writer.pathNodes() > mostPathNodes)
                return std::nullopt;
        }
    }
    return image;
}

Image regraftInPieces(StepWriter& writer, const Sides<AnchoredTree>& trees, const Image& image,
                      const Partition& partition, NodeId height) {
    const Sides<CutTree> cut{{trees.left, height}, {trees.right, height}};
    for (const NodeId top : cut.left.tops)
        writer.move({image[top], writer.top(), true}, 1);
    Image shallowImage;
    for (const NodeId source : cut.left.shallow.source)
        shallowImage.push_back(image[source]);
    shallowImage =
        *regraft(writer, {cut.left.shallow.tree, cut.right.shallow.tree}, shallowImage,
                 intersection(intersection(partition, cut.left.pieceOf), cut.right.pieceOf),
                 std::numeric_limits<std::size_t>::max());

    // The right tree is put together as it would be taken apart, backward.
    Image result(trees.right.tree.size(), noNode);
    for (NodeId node = 0; node < shallowImage.size(); ++node)
        result[cut.right.shallow.source[node]] = shallowImage[node];
    LinkedForest target = hungFromRoot(trees.right.tree);
    std::vector<std::pair<NodeId, Regraft>> wayBack;
    for (const NodeId top : cut.right.tops) {
        const NodeId origin = target.parent(top);
        if (origin != 0)
            wayBack.emplace_back(origin, apply(target, {top, 0, true}));
    }
    for (; !wayBack.empty(); wayBack.pop_back()) {
        const auto [origin, move] = wayBack.back();
        result[origin] = writer.move({result[move.subtree], result[move.target], move.ontoNode}, 1);
    }
    return result;
}

} // namespace regraft::spr
