#include "engine/tree/rooting.h"

#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {

/// The other child of a root that has two; otherwise noNode.
NodeId twinAtRoot(const Tree& tree, NodeId node) {
    const NodeId second = tree.subtreeEnd(1);
    if (tree.parent(node) != 0 || second == tree.size() || tree.subtreeEnd(second) != tree.size())
        return noNode;
    return node == 1 ? second : 1;
}

/// Programs that root an unrooted tree for writing often put its whole length on one of the two.
double joinedLength(double a, double b) {
    return std::isnan(a) ? b : std::isnan(b) ? a : a + b;
}

/// Copies a tree as seen from one of its edges.
class Rehanger {
public:
    explicit Rehanger(const Tree& tree) : tree_(tree), builder_(tree) {
        builder_.reserve(tree.size() + 1);
        builder_.add(noNode);
    }

    TreeBuilder& builder() { return builder_; }
    RootPlace formerRoot() const { return formerRoot_; }
    /// The subtrees of the original, in the order in which they were copied.
    const std::vector<NodeId>& blocks() const { return blocks_; }

    NodeId copySubtree(NodeId top, NodeId parent) {
        blocks_.push_back(top);
        return builder_.addSubtree(top, parent);
    }

    /// Makes `copy` stand also for the root's other edge `twin`, which points the other way.
    void absorbTwin(NodeId copy, NodeId original, NodeId twin) {
        const double length = joinedLength(tree_.length(original), tree_.length(twin));
        builder_.setLength(copy, length);
        if (tree_.isLeaf(original))
            builder_.takeOuterName(copy, twin, true);
        else
            builder_.takeLabels(copy, twin, true);
        const double fraction = tree_.length(original) / length;
        formerRoot_ = {copy, fraction > 0 && fraction < 1 ? fraction : 0.5};
    }

    /// Hangs on `copy` all that meets at the parent of `from`, except `from` itself.
    void copySurroundings(NodeId from, NodeId copy) {
        for (NodeId node = tree_.parent(from);; from = node, node = tree_.parent(node)) {
            for (const NodeId child : tree_.children(node)) {
                if (child == from)
                    continue;
                const NodeId sibling = copySubtree(child, copy);
                if (node == 0 && formerRoot_.edge == noNode)
                    formerRoot_ = {sibling, 1};
            }
            if (node == 0)
                return;
            if (const NodeId twin = twinAtRoot(tree_, node); twin != noNode)
                return absorbTwin(copySubtree(twin, copy), twin, node);
            copy = builder_.add(copy);
            builder_.setLength(copy, tree_.length(node));
            builder_.takeLabels(copy, node, true);
        }
    }

private:
    const Tree& tree_;
    TreeBuilder builder_;
    RootPlace formerRoot_;
    std::vector<NodeId> blocks_;
};

std::vector<NodeId> leafOrder(const Tree& tree, const std::vector<NodeId>& blocks) {
    const std::vector<NodeId> before = leavesBefore(tree);
    std::vector<NodeId> order;
    order.reserve(tree.leafCount());
    for (const NodeId top : blocks)
        for (NodeId at = before[top]; at < before[tree.subtreeEnd(top)]; ++at)
            order.push_back(at);
    return order;
}

} // namespace

Tree rerooted(const Tree& tree, RootPlace place) {
    const NodeId edge = place.edge;
    Rehanger rehanger(tree);
    TreeBuilder& builder = rehanger.builder();
    const NodeId below = rehanger.copySubtree(edge, 0);
    const double lower = tree.length(edge) * place.fraction;
    double upper = tree.length(edge) - lower;
    NodeId above = noNode;
    if (const NodeId twin = twinAtRoot(tree, edge); twin != noNode) {
        above = rehanger.copySubtree(twin, 0);
        upper = joinedLength(upper, tree.length(twin));
    } else {
        above = builder.add(0);
        builder.takeLabels(above, edge, true);
        builder.setAnnotations(above, {});
        builder.setOuterName(above, {});
        builder.setOuterName(below, {});
        rehanger.copySurroundings(edge, above);
    }
    builder.setLength(below, lower);
    builder.setLength(above, upper);
    return std::move(builder).finish();
}

RehungTree rehungAtLeaf(const Tree& tree, NodeId leaf) {
    Rehanger rehanger(tree);
    rehanger.copySubtree(leaf, 0);
    if (const NodeId twin = twinAtRoot(tree, leaf); twin != noNode) {
        rehanger.absorbTwin(1, leaf, twin);
        for (const NodeId child : tree.children(twin))
            rehanger.copySubtree(child, 0);
    } else {
        rehanger.copySurroundings(leaf, 0);
    }
    std::vector<NodeId> order = leafOrder(tree, rehanger.blocks());
    return {std::move(rehanger.builder()).finish(), rehanger.formerRoot(), std::move(order)};
}

RootPlace midpoint(const Tree& tree) {
    const bool measured = hasAllLengths(tree);
    const auto length = [&](NodeId node) {
        return measured ? std::max(tree.length(node), 0.0) : 1;
    };
    std::vector<double> height(tree.size());
    std::vector<NodeId> tallestChild(tree.size(), noNode);
    NodeId turn = 0;
    double longest = -1;
    for (NodeId node = tree.size(); node-- > 1;) {
        const NodeId up = tree.parent(node);
        const double reach = height[node] + length(node);
        if (tallestChild[up] != noNode && height[up] + reach > longest) {
            longest = height[up] + reach;
            turn = up;
        }
        if (tallestChild[up] == noNode || reach > height[up]) {
            height[up] = reach;
            tallestChild[up] = node;
        }
    }
    NodeId edge = tallestChild[turn];
    while (height[edge] > longest / 2)
        edge = tallestChild[edge];
    const double fraction = length(edge) > 0 ? (longest / 2 - height[edge]) / length(edge) : 0.5;
    return {edge, std::clamp(fraction, 0.0, 1.0)};
}

NodeId bestSeparatingEdge(const Tree& tree, const std::vector<bool>& inside,
                          const std::vector<bool>& outside, const std::vector<bool>& allowed) {
    std::vector<NodeId> in(tree.size());
    std::vector<NodeId> out(tree.size());
    for (NodeId node = tree.size(); node-- > 1;) {
        if (tree.isLeaf(node)) {
            in[node] = inside[node] ? 1 : 0;
            out[node] = outside[node] ? 1 : 0;
        }
        in[tree.parent(node)] += in[node];
        out[tree.parent(node)] += out[node];
    }
    // Shares, not counts: otherwise a small outgroup loses to cutting off any single leaf.
    const double insideTotal = std::max<NodeId>(in[0], 1);
    const double outsideTotal = std::max<NodeId>(out[0], 1);
    NodeId best = noNode;
    double bestContrast = -1;
    for (NodeId node = 1; node < tree.size(); ++node) {
        const double contrast = std::abs(in[node] / insideTotal - out[node] / outsideTotal);
        if (contrast > bestContrast && (allowed.empty() || allowed[node])) {
            best = node;
            bestContrast = contrast;
        }
    }
    return best;
}

} // namespace regraft
