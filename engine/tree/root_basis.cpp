#include "engine/tree/root_basis.h"

#include "engine/tree/clade_names.h"

#include <algorithm>
#include <array>

namespace regraft {
namespace {

/// The first node with several children, or the leaf of a tree that has only one.
NodeId firstFork(const Tree& tree) {
    NodeId node = 0;
    while (!tree.isLeaf(node) && tree.subtreeEnd(node + 1) == tree.subtreeEnd(node))
        ++node;
    return node;
}

bool isUltrametric(const Tree& tree, NodeId fork) {
    std::vector<double> depth(tree.size());
    double nearest = std::numeric_limits<double>::infinity();
    double farthest = 0;
    for (NodeId node = fork + 1; node < tree.size(); ++node) {
        if (!tree.hasLength(node))
            return false;
        depth[node] = depth[tree.parent(node)] + tree.length(node);
        if (tree.isLeaf(node)) {
            nearest = std::min(nearest, depth[node]);
            farthest = std::max(farthest, depth[node]);
        }
    }
    constexpr double roundingInFiles = 0.005;
    return farthest > 0 && farthest - nearest <= roundingInFiles * farthest;
}

/// Tips that were sampled at different times are not level, but dating programs annotate the nodes.
bool hasNodeAges(const Tree& tree, NodeId fork) {
    constexpr std::array keys{"height",   "height_mean", "height_median", "age",
                              "age_mean", "age_median",  "date",          "num_date"};
    const auto hasAge = [&](NodeId node) {
        return !tree.isLeaf(node) && std::ranges::any_of(keys, [&](const char* key) {
            return !tree.annotation(node, key).empty();
        });
    };
    for (const NodeId child : tree.children(fork))
        if (hasAge(child))
            return true;
    return hasAge(fork);
}

/// ASTRAL hangs its tree on any one leaf, and gives lengths to inner branches alone.
bool hangsOnUnmeasuredLeaf(const Tree& tree, NodeId fork) {
    bool hasSuchLeaf = false;
    for (const NodeId child : tree.children(fork))
        hasSuchLeaf = hasSuchLeaf || (tree.isLeaf(child) && !tree.hasLength(child));
    for (NodeId node = fork + 1; hasSuchLeaf && node < tree.size(); ++node)
        if (tree.hasLength(node))
            return true;
    return false;
}

} // namespace

RootBasis rootBasisOf(const Tree& tree, std::optional<bool> markedRooted) {
    if (tree.empty())
        return RootBasis::Arbitrary;
    const NodeId fork = firstFork(tree);
    // Some programs call every tree unrooted, but no tree is level by chance.
    if (isUltrametric(tree, fork) || (markedRooted != false && hasNodeAges(tree, fork)))
        return RootBasis::Dated;
    if (markedRooted)
        return *markedRooted ? RootBasis::Marked : RootBasis::Arbitrary;
    const bool isTwoWay = tree.childCount(fork) == 2 && !hangsOnUnmeasuredLeaf(tree, fork);
    return isTwoWay || !readableCladeName(tree.name(fork)).empty() ? RootBasis::Implied
                                                                   : RootBasis::Arbitrary;
}

} // namespace regraft
