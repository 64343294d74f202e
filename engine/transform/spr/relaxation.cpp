#include "engine/transform/spr/relaxation.h"

#include <algorithm>
#include <numeric>

namespace regraft::spr {

double Relaxation::cellsFor(const Sides<AnchoredTree>& trees, Agreement agreement) {
    const Tree& left = trees.left.tree;
    if (agreement == Agreement::Unrooted)
        return static_cast<double>(left.size() - left.leafCount() + 1) * trees.right.tree.size();
    const std::vector<NodeId> leaves = leafCounts(left);
    return 2 * std::accumulate(leaves.begin(), leaves.end(), 0.0);
}

Relaxation::Relaxation(const Sides<AnchoredTree>& trees, Agreement agreement)
    : trees_(trees), agreement_(agreement), ancestors_(trees.right.tree),
      start_(trees.left.tree.size() + 1), priceToRoot_(trees.right.tree.size()),
      closing_(trees.left.tree.size()), leaving_(closing_), component_(closing_),
      own_(trees.right.tree.size()), reaching_(own_), meetings_(own_.size()) {
    const Tree& left = trees.left.tree;
    const bool unrooted = agreement == Agreement::Unrooted;
    for (const Side side : bothSides)
        for (NodeId node = 0; node < trees[side].tree.size(); ++node)
            wide_[side].push_back((unrooted && side == Side::Right) ||
                                  trees[side].tree.childCount(node) > 2);

    cells_.reserve(static_cast<std::size_t>(cellsFor(trees, agreement)));
    std::vector<NodeId> nodes(trees.right.tree.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    std::vector<NodeId> up = parentsOf(trees.right.tree);
    std::vector<NodeId> cellOf = nodes;
    for (NodeId node = left.size(); node-- > 0; start_[node] = cells_.size()) {
        if (left.isLeaf(node)) {
            cells_.push_back({trees.right.leafOf[trees.left.taxonOf[node]], noNode, 0, oneJoin});
            continue;
        }
        // A rooted component ends at a common ancestor of its leaves; an unrooted one anywhere.
        if (!unrooted) {
            nodes.clear();
            for (const NodeId child : left.children(node))
                for (const Cell& cell : table(child))
                    if (trees.right.tree.isLeaf(cell.node))
                        nodes.push_back(cell.node);
            std::ranges::sort(nodes);
            induceSubtree(ancestors_, nodes, up);
        }
        for (NodeId i = 0; i < nodes.size(); ++i) {
            cells_.push_back({nodes[i], up[i]});
            cellOf[nodes[i]] = i;
        }
        for (const NodeId child : left.children(node))
            for (Cell& cell : table(child))
                cell.inParent = cellOf[cell.node];
    }
}

bool Relaxation::hasPrice(Side side, NodeId node) const {
    const Tree& tree = trees_[side].tree;
    if (node == 0 || tree.isLeaf(node))
        return false;
    return side == Side::Left ? isPolytomy(tree.parent(node))
                              : agreement_ != Agreement::RootedInForest || tree.parent(node) != 0;
}

std::int64_t Relaxation::solve(const Prices& prices) {
    const Tree& left = trees_.left.tree;
    const Tree& right = trees_.right.tree;
    std::int64_t joins = 0;
    for (const Side side : bothSides) {
        joins = std::accumulate(prices[side].begin(), prices[side].end(), joins);
        uses_[side].assign(prices[side].size(), 0);
    }
    for (NodeId node = 1; node < right.size(); ++node) {
        const bool absent = agreement_ == Agreement::RootedInForest && right.parent(node) == 0;
        priceToRoot_[node] =
            priceToRoot_[right.parent(node)] + (absent ? oneJoin : prices.right[node]);
    }
    for (NodeId node = left.size(); node-- > 0;)
        if (!left.isLeaf(node))
            joins += isPolytomy(node) ? solvePolytomy(node, prices) : solveBinary(node);

    std::ranges::fill(leaving_, noNode);
    std::iota(component_.begin(), component_.end(), 0);
    for (NodeId node = 0; node < left.size(); ++node)
        if (!left.isLeaf(node))
            isPolytomy(node) ? tracePolytomy(node, prices) : traceBinary(node);
    for (NodeId node = right.size(); --node > 0;)
        uses_.right[right.parent(node)] += uses_.right[node];
    return joins;
}

/// Until `solve` adds them up, the uses of an edge are the sum of the entries below it.
void Relaxation::usePath(NodeId a, NodeId b, NodeId ancestor) {
    ++uses_.right[a];
    ++uses_.right[b];
    uses_.right[ancestor] -= 2;
}

/// Returns what a component that ends at this node gains.
std::int64_t Relaxation::solveBinary(NodeId node) {
    const std::span<Cell> cells = table(node);
    const std::array<NodeId, 2> children{node + 1, trees_.left.tree.subtreeEnd(node + 1)};
    const bool unrooted = agreement_ == Agreement::Unrooted;
    std::fill_n(own_.begin(), cells.size(), std::array<Offer, 2>{});
    for (const std::size_t each : {0U, 1U}) {
        NodeId index = 0;
        for (const Cell& cell : table(children[each]))
            own_[cell.inParent][each] = Offer{cell.gain} << 32 | index++;
    }
    const auto join = [](Cell& cell, Offer first, Offer second) {
        const auto a = static_cast<Value>(first >> 32);
        const auto b = static_cast<Value>(second >> 32);
        if (a + b > cell.gain && a > 0 && b > 0) {
            cell.gain = a + b;
            cell.from = {static_cast<NodeId>(first), static_cast<NodeId>(second)};
        }
    };
    for (NodeId i = 0; i < cells.size(); ++i) {
        const auto [first, second] = own_[i];
        cells[i].gain = static_cast<Value>(std::max(first, second) >> 32);
        cells[i].from = first > second ? std::array{static_cast<NodeId>(first), noNode}
                                       : std::array{noNode, static_cast<NodeId>(second)};
        // What ends at a binary node has used both its edges, and so joins nothing there.
        reaching_[i] = wide_.right[cells[i].node] != 0 ? own_[i] : std::array<Offer, 2>{};
        join(cells[i], reaching_[i][0], reaching_[i][1]);
    }
    for (NodeId i = static_cast<NodeId>(cells.size()); --i > 0;) {
        const NodeId up = cells[i].up;
        const Offer price = Offer{pathPrice(cells[i].node, cells[up].node)} << 32;
        const Offer first = std::max(reaching_[i][0], own_[i][0]) - price;
        const Offer second = std::max(reaching_[i][1], own_[i][1]) - price;
        join(cells[up], first, reaching_[up][1]);
        join(cells[up], reaching_[up][0], second);
        reaching_[up] = {std::max(reaching_[up][0], first), std::max(reaching_[up][1], second)};
    }
    for (NodeId i = 1; unrooted && i < cells.size(); ++i) {
        const NodeId up = cells[i].up;
        const Offer price = Offer{pathPrice(cells[i].node, cells[up].node)} << 32;
        for (const std::size_t each : {0U, 1U})
            reaching_[i][each] = std::max(reaching_[i][each], reaching_[up][each] - price);
        join(cells[i], reaching_[i][0], reaching_[i][1]);
    }

    const auto best = std::ranges::max_element(cells, {}, &Cell::gain);
    const Value closed = std::max(best->gain - oneJoin, 0);
    closing_[node] = closed > 0 ? static_cast<NodeId>(best - cells.begin()) : noNode;
    for (Cell& cell : cells)
        cell.gain = std::max(cell.gain - closed, 0);
    return closed;
}

void Relaxation::traceBinary(NodeId node) {
    const NodeId chosen = leaving_[node] != noNode ? leaving_[node] : closing_[node];
    if (chosen == noNode)
        return;
    const Cell& cell = table(node)[chosen];
    const std::array<NodeId, 2> children{node + 1, trees_.left.tree.subtreeEnd(node + 1)};
    for (const std::size_t each : {0U, 1U}) {
        if (cell.from[each] == noNode)
            continue;
        leaving_[children[each]] = cell.from[each];
        component_[children[each]] = component_[node];
        const NodeId end = table(children[each])[cell.from[each]].node;
        usePath(end, cell.node, ancestors_.commonAncestor(end, cell.node));
    }
}

} // namespace regraft::spr
