// The part of Relaxation that lays out its tables.

#include "engine/transform/spr/relaxation.h"

#include <bit>
#include <numeric>

namespace regraft::spr {
namespace {

/// The pairs of halves that resolving the node in every way takes; 0 if it is not worth that.
/// Leaves have one cell each, so the pricing of wide polytomies loses nothing on them.
NodeId halvesFor(const Tree& tree, NodeId node) {
    const NodeId children = tree.childCount(node);
    if (children > 2 && tree.subtreeEnd(node) == node + children + 1)
        return 0;
    constexpr std::array<NodeId, 6> byChildren{0, 0, 1, 6, 25, 90};
    return children < byChildren.size() ? byChildren[children] : 0;
}

} // namespace

double Relaxation::workFor(const Sides<AnchoredTree>& trees, Agreement agreement) {
    const Tree& left = trees.left.tree;
    const std::vector<NodeId> leaves = leafCounts(left);
    double work = 0;
    for (NodeId node = 0; node < left.size(); ++node) {
        const bool dense = agreement == Agreement::Unrooted && !left.isLeaf(node);
        work += 2.0 * leaves[dense ? 0 : node] * std::max<NodeId>(halvesFor(left, node), 1);
    }
    return work;
}

Relaxation::Relaxation(const Sides<AnchoredTree>& trees, Agreement agreement)
    : trees_(trees), agreement_(agreement), ancestors_(trees.right.tree),
      clades_(trees.left.tree.size()), priceToRoot_(trees.right.tree.size()),
      own_(trees.right.tree.size()), reaching_(own_), meetings_(own_.size()) {
    const Tree& left = trees.left.tree;
    const Tree& right = trees.right.tree;
    const bool unrooted = agreement == Agreement::Unrooted;
    for (NodeId node = 0; node < right.size(); ++node)
        staysOpen_.push_back(unrooted || right.childCount(node) > 2 ? 1 : 0);

    std::vector<NodeId> nodes(right.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    std::vector<NodeId> up = parentsOf(right);
    std::vector<NodeId> cellOf = nodes;
    for (NodeId node = left.size(); node-- > 0;) {
        if (left.isLeaf(node)) {
            clades_[node] = {cells_.size(), 1};
            cells_.push_back({trees.right.leafOf[trees.left.taxonOf[node]], noNode, 0, oneJoin});
            continue;
        }
        // A rooted component ends at a common ancestor of its leaves; an unrooted one anywhere.
        if (!unrooted) {
            nodes.clear();
            for (const NodeId child : left.children(node))
                for (const Cell& cell : table(child))
                    if (right.isLeaf(cell.node))
                        nodes.push_back(cell.node);
            std::ranges::sort(nodes);
            induceSubtree(ancestors_, nodes, up);
            for (NodeId i = 0; i < nodes.size(); ++i)
                cellOf[nodes[i]] = i;
        }
        for (const NodeId child : left.children(node))
            for (Cell& cell : table(child))
                cell.inParent = cellOf[cell.node];
        addClades(node, nodes, up);
    }
}

/// Adds the node, after every smaller set of its children if it is resolved in every way.
void Relaxation::addClades(NodeId node, const std::vector<NodeId>& nodes,
                           const std::vector<NodeId>& up) {
    const auto add = [&](NodeId clade, std::size_t firstHalves) {
        clades_[clade] = {cells_.size(), static_cast<NodeId>(nodes.size()),
                          static_cast<NodeId>(firstHalves), static_cast<NodeId>(halves_.size())};
        for (NodeId i = 0; i < nodes.size(); ++i)
            cells_.push_back({nodes[i], up[i], i});
        upward_.push_back(clade);
        work_ += nodes.size() * std::max<std::size_t>(halves_.size() - firstHalves, 1);
    };
    const Tree& left = trees_.left.tree;
    if (halvesFor(left, node) == 0)
        return add(node, halves_.size());

    std::array<NodeId, 32> cladeOf{}; // By set of children, as bits.
    unsigned all = 0;
    for (const NodeId child : left.children(node)) {
        cladeOf[all + 1] = child;
        all = 2 * all + 1;
    }
    for (unsigned set = 3; set <= all; ++set) {
        if (std::has_single_bit(set))
            continue;
        const std::size_t firstHalves = halves_.size();
        for (unsigned half = 1; 2 * half < set; ++half)
            if ((half & set) == half)
                halves_.push_back({cladeOf[half], cladeOf[set - half]});
        cladeOf[set] = set == all ? node : static_cast<NodeId>(clades_.size());
        if (set < all)
            clades_.emplace_back();
        add(cladeOf[set], firstHalves);
    }
}

bool Relaxation::hasPrice(Side side, NodeId node) const {
    const Tree& tree = trees_[side].tree;
    if (node == 0 || tree.isLeaf(node))
        return false;
    return side == Side::Left ? isWide(tree.parent(node))
                              : agreement_ != Agreement::RootedInForest || tree.parent(node) != 0;
}

} // namespace regraft::spr
