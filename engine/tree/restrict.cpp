#include "engine/tree/restrict.h"

#include "engine/tree/tree_builder.h"

#include <algorithm>

namespace regraft {
namespace {

bool needsRestricting(const Tree& tree, const std::vector<bool>& keep) {
    // An inner node is followed by its first child; a leaf, by a node that ends later.
    for (NodeId node = 0; node + 1 < tree.size(); ++node)
        if (tree.subtreeEnd(node + 1) == tree.subtreeEnd(node))
            return true;
    if (std::ranges::any_of(leavesOf(tree), [&](NodeId leaf) { return !keep[leaf]; }))
        return true;
    return !tree.empty() && tree.hasLength(0);
}

enum Fate : std::uint8_t { Dropped, Absorbed, Kept };

std::vector<std::uint8_t> fates(const Tree& tree, const std::vector<bool>& keep) {
    // An inner node's fate is its number of surviving children, capped at two.
    std::vector<std::uint8_t> fate(tree.size(), Dropped);
    for (NodeId node = tree.size(); node-- > 0;) {
        if (tree.isLeaf(node) && keep[node])
            fate[node] = Kept;
        if (node > 0 && fate[node] != Dropped && fate[tree.parent(node)] != Kept)
            ++fate[tree.parent(node)];
    }
    return fate;
}

} // namespace

Tree restrictTo(const Tree& tree, const std::vector<bool>& keep) {
    if (!needsRestricting(tree, keep))
        return tree;
    const std::vector<std::uint8_t> fate = fates(tree, keep);
    TreeBuilder builder(tree);
    builder.reserve(static_cast<std::size_t>(std::ranges::count(fate, Kept)));
    std::vector<NodeId> copyOf(tree.size(), noNode);
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (fate[node] != Kept)
            continue;
        double length = tree.length(node);
        NodeId above = tree.parent(node);
        for (; above != noNode && fate[above] == Absorbed; above = tree.parent(above))
            length += tree.length(above);

        const NodeId copy = builder.add(above == noNode ? noNode : copyOf[above]);
        copyOf[node] = copy;
        builder.takeLabels(copy, node);
        if (above == noNode)
            continue;
        builder.setLength(copy, length);
        for (NodeId gone = tree.parent(node); gone != above; gone = tree.parent(gone)) {
            if (tree.isLeaf(node))
                builder.takeOuterName(copy, gone);
            else
                builder.takeLabels(copy, gone);
        }
    }
    return std::move(builder).finish();
}

Tree withoutUnaryNodes(const Tree& tree) {
    return restrictTo(tree, std::vector<bool>(tree.size(), true));
}

} // namespace regraft
