#include "engine/transform/spr/relaxation.h"

#include <numeric>

namespace regraft::spr {

std::int64_t Relaxation::solve(const Prices& prices) {
    const Tree& right = trees_.right.tree;
    for (NodeId node = 1; node < right.size(); ++node) {
        const bool absent = agreement_ == Agreement::RootedInForest && right.parent(node) == 0;
        priceToRoot_[node] =
            priceToRoot_[right.parent(node)] + (absent ? oneJoin : prices.right[node]);
    }
    for (const NodeId clade : upward_)
        isWide(clade) ? solveWide(clade, prices) : solveByHalves(clade);

    std::int64_t joins = clades_[0].joins;
    for (const Side side : bothSides) {
        joins = std::accumulate(prices[side].begin(), prices[side].end(), joins);
        uses_[side].assign(prices[side].size(), 0);
    }
    for (NodeId clade = 0; clade < clades_.size(); ++clade) {
        clades_[clade].leaving = noNode;
        clades_[clade].component = clade < trees_.left.tree.size() ? clade : noNode;
    }
    for (auto clade = upward_.rbegin(); clade != upward_.rend(); ++clade)
        if (clades_[*clade].component != noNode)
            isWide(*clade) ? traceWide(*clade, prices) : traceByHalves(*clade);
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

/// Raises the cells to what these halves give, which make `loss` fewer joins than the best.
void Relaxation::joinHalves(std::span<Cell> cells, NodeId halves, Value loss) {
    std::fill_n(own_.begin(), cells.size(), std::array<Offer, 2>{});
    for (const std::size_t each : {0U, 1U}) {
        NodeId index = 0;
        for (const Cell& cell : table(halves_[halves][each]))
            own_[cell.inParent][each] = Offer{cell.gain} << 32 | index++;
    }
    const auto raise = [&](Cell& cell, Offer gain, NodeId first, NodeId second) {
        if (gain - loss > cell.gain) {
            cell.gain = static_cast<Value>(gain - loss);
            cell.halves = halves;
            cell.from = {first, second};
        }
    };
    const auto join = [&](Cell& cell, Offer first, Offer second) {
        if (first >> 32 > 0 && second >> 32 > 0)
            raise(cell, (first >> 32) + (second >> 32), static_cast<NodeId>(first),
                  static_cast<NodeId>(second));
    };
    for (NodeId i = 0; i < cells.size(); ++i) {
        const auto [first, second] = own_[i];
        raise(cells[i], first >> 32, static_cast<NodeId>(first), noNode);
        raise(cells[i], second >> 32, noNode, static_cast<NodeId>(second));
        reaching_[i] = staysOpen_[cells[i].node] != 0 ? own_[i] : std::array<Offer, 2>{};
        join(cells[i], reaching_[i][0], reaching_[i][1]);
    }
    for (auto i = static_cast<NodeId>(cells.size()); --i > 0;) {
        const NodeId up = cells[i].up;
        const Offer price = Offer{pathPrice(cells[i].node, cells[up].node)} << 32;
        const Offer first = std::max(reaching_[i][0], own_[i][0]) - price;
        const Offer second = std::max(reaching_[i][1], own_[i][1]) - price;
        join(cells[up], first, reaching_[up][1]);
        join(cells[up], reaching_[up][0], second);
        reaching_[up] = {std::max(reaching_[up][0], first), std::max(reaching_[up][1], second)};
    }
    for (NodeId i = 1; agreement_ == Agreement::Unrooted && i < cells.size(); ++i) {
        const NodeId up = cells[i].up;
        const Offer price = Offer{pathPrice(cells[i].node, cells[up].node)} << 32;
        for (const std::size_t each : {0U, 1U})
            reaching_[i][each] = std::max(reaching_[i][each], reaching_[up][each] - price);
        join(cells[i], reaching_[i][0], reaching_[i][1]);
    }
}

void Relaxation::solveByHalves(NodeId clade) {
    Clade& whole = clades_[clade];
    const auto joinsOf = [&](NodeId halves) {
        return clades_[halves_[halves][0]].joins + clades_[halves_[halves][1]].joins;
    };
    whole.bestHalves = whole.firstHalves;
    for (NodeId halves = whole.firstHalves + 1; halves < whole.endOfHalves; ++halves)
        if (joinsOf(halves) > joinsOf(whole.bestHalves))
            whole.bestHalves = halves;
    whole.joins = joinsOf(whole.bestHalves);

    const std::span<Cell> cells = table(clade);
    for (Cell& cell : cells)
        cell.gain = 0;
    for (NodeId halves = whole.firstHalves; halves < whole.endOfHalves; ++halves)
        if (const std::int64_t loss = whole.joins - joinsOf(halves); loss / 2 < oneJoin)
            joinHalves(cells, halves, static_cast<Value>(loss));

    const auto best = std::ranges::max_element(cells, {}, &Cell::gain);
    const Value closed = std::max(best->gain - oneJoin, 0);
    whole.closing = closed > 0 ? static_cast<NodeId>(best - cells.begin()) : noNode;
    whole.joins += closed;
    for (Cell& cell : cells)
        cell.gain = std::max(cell.gain - closed, 0);
}

void Relaxation::traceByHalves(NodeId clade) {
    const Clade& whole = clades_[clade];
    const NodeId chosen = whole.leaving != noNode ? whole.leaving : whole.closing;
    const Cell cell = chosen != noNode ? table(clade)[chosen]
                                       : Cell{.halves = whole.bestHalves, .from = {noNode, noNode}};
    for (const std::size_t each : {0U, 1U}) {
        const NodeId half = halves_[cell.halves][each];
        clades_[half].leaving = cell.from[each];
        clades_[half].component = cell.from[each] == noNode ? half : whole.component;
        if (cell.from[each] == noNode)
            continue;
        const NodeId end = table(half)[cell.from[each]].node;
        usePath(end, cell.node, ancestors_.commonAncestor(end, cell.node));
    }
}

} // namespace regraft::spr
