#include "engine/transform/stt/pieces.h"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace regraft::stt {
namespace {

/// A region of two boards.
struct Outline {
    std::vector<Branch> ends;
    Sides<std::vector<Branch>> inner; ///< One side of each edge.
};

class NodeGroups {
public:
    explicit NodeGroups(NodeId nodes) : leader_(nodes) {
        std::iota(leader_.begin(), leader_.end(), 0);
    }
    NodeId leader(NodeId node) {
        while (leader_[node] != node)
            node = leader_[node] = leader_[leader_[node]];
        return node;
    }
    void unite(NodeId a, NodeId b) { leader_[leader(a)] = leader(b); }

private:
    std::vector<NodeId> leader_;
};

std::vector<Outline> outlines(const Sides<Board>& boards, Branch branchLimit) {
    const auto nodeOf = [&](Side side, Branch branch) {
        return boards[side].node(branch) + (side == Side::Left ? 0 : boards.left.nodeLimit());
    };
    const NodeId nodes = boards.left.nodeLimit() + boards.right.nodeLimit();
    NodeGroups groups(nodes);
    std::vector<bool> involved(nodes);
    std::vector<std::pair<Side, Branch>> inner;
    std::vector<Branch> ends;
    for (Branch branch = 0; branch < branchLimit; branch += 2) {
        const bool onLeft = boards.left.has(branch);
        if (onLeft == boards.right.has(branch)) {
            if (onLeft)
                ends.insert(ends.end(), {branch, otherSide(branch)});
            continue;
        }
        const Side side = onLeft ? Side::Left : Side::Right;
        inner.emplace_back(side, branch);
        involved[nodeOf(side, branch)] = involved[nodeOf(side, otherSide(branch))] = true;
        groups.unite(nodeOf(side, branch), nodeOf(side, otherSide(branch)));
    }
    std::erase_if(ends, [&](Branch end) {
        return !involved[nodeOf(Side::Left, end)] && !involved[nodeOf(Side::Right, end)];
    });
    for (const Branch end : ends)
        groups.unite(nodeOf(Side::Left, end), nodeOf(Side::Right, end));

    std::vector<Outline> found;
    std::vector<NodeId> indexOf(nodes, noNode);
    const auto outlineOf = [&](Side side, Branch branch) -> Outline& {
        NodeId& index = indexOf[groups.leader(nodeOf(side, branch))];
        if (index == noNode) {
            index = static_cast<NodeId>(found.size());
            found.emplace_back();
        }
        return found[index];
    };
    for (const Branch end : ends)
        outlineOf(Side::Left, end).ends.push_back(end);
    for (const auto& [side, branch] : inner)
        outlineOf(side, branch).inner[side].push_back(branch);
    return found;
}

/// Takes the edges in an order that leads away from end 0, and adds up the ends beyond each.
std::vector<Mask> splitsOf(std::vector<Branch> edges, const std::vector<Branch>& ends,
                           const Board& board) {
    std::vector<NodeId> nodes{board.node(ends[0])};
    std::vector<std::size_t> parent{0};
    for (std::size_t at = 0; at < nodes.size(); ++at) {
        std::erase_if(edges, [&](Branch edge) {
            const NodeId a = board.node(edge);
            const NodeId b = board.node(otherSide(edge));
            if (a != nodes[at] && b != nodes[at])
                return false;
            nodes.push_back(a == nodes[at] ? b : a);
            parent.push_back(at);
            return true;
        });
    }
    std::vector<Mask> splits(nodes.size());
    for (std::size_t end = 1; end < ends.size(); ++end)
        splits[std::ranges::find(nodes, board.node(ends[end])) - nodes.begin()] |= bitAt(end);
    for (std::size_t at = nodes.size(); --at > 0;)
        splits[parent[at]] |= splits[at];
    splits.erase(splits.begin());
    std::ranges::sort(splits);
    return splits;
}

/// Calls `visit` with each group of three or more idle ends that sit together, and removes them.
template <typename Visit>
void takeCrowds(std::vector<Branch>& ends, const Sides<Board>& boards,
                const std::vector<bool>& named, Visit visit) {
    const auto seat = [&](Branch end) {
        return std::tuple(named[edgeOf(end)], boards.left.node(end), boards.right.node(end));
    };
    std::vector<Branch> sorted = std::exchange(ends, {});
    for (const std::span<const Branch> crowd : groupsBy(sorted, seat)) {
        if (crowd.size() >= 3 && !named[edgeOf(crowd[0])])
            visit(crowd);
        else
            ends.insert(ends.end(), crowd.begin(), crowd.end());
    }
}

/// `seats` are ends on the boards that sit where the piece's ends do.
void fillPuzzle(Piece& piece, const Outline& outline, const std::vector<Branch>& seats,
                const Sides<Board>& boards, const Branches& branches) {
    for (const Branch end : piece.ends)
        piece.puzzle.weights.push_back(branches.weight(end));
    for (const Side side : bothSides)
        piece.puzzle.splits[side] = splitsOf(outline.inner[side], seats, boards[side]);
}

} // namespace

Route Piece::lift(const std::vector<SmallHop>& route, Branches& branches) const {
    const auto branchOf = [&](Mask mask) {
        std::vector<Branch> parts;
        for (; mask != 0; mask &= mask - 1)
            parts.push_back(ends[std::countr_zero(mask)]);
        return branches.join(parts);
    };
    Route lifted;
    for (const SmallHop& hop : route)
        lifted.push_back(branches.hop(branchOf(hop.mover), branchOf(hop.ahead), hop.kind));
    return lifted;
}

std::optional<std::vector<Piece>> piecesBetween(const Sides<Board>& boards, const Route& route,
                                                Branches& branches) {
    constexpr std::size_t fewEnds = 10;
    std::vector<bool> named(edgeOf(branches.size()));
    for (const Hop& hop : route)
        named[edgeOf(hop.mover)] = named[edgeOf(hop.behind)] = named[edgeOf(hop.ahead)] = true;
    std::vector<Piece> pieces;
    for (Outline& outline : outlines(boards, branches.size())) {
        Piece& piece = pieces.emplace_back();
        std::vector<Branch> seats;
        if (outline.ends.size() > fewEnds)
            takeCrowds(outline.ends, boards, named, [&](std::span<const Branch> crowd) {
                piece.ends.insert(piece.ends.end(), {crowd[0], branches.join(crowd.subspan(1))});
                seats.insert(seats.end(), 2, crowd[0]);
            });
        if (seats.size() + outline.ends.size() > mostSmallEnds)
            return std::nullopt;
        piece.puzzle.pinned = seats.empty() ? 0 : ~Mask{0} >> (mostSmallEnds - seats.size());
        piece.ends.insert(piece.ends.end(), outline.ends.begin(), outline.ends.end());
        seats.insert(seats.end(), outline.ends.begin(), outline.ends.end());
        fillPuzzle(piece, outline, seats, boards, branches);
    }
    return pieces;
}

Piece wholePiece(const Puzzle& puzzle, const Sides<Board>& boards, Branches& branches) {
    Piece piece;
    Outline outline;
    for (NodeId end = 0; end < puzzle.ends; ++end)
        piece.ends.push_back(branches.ofEnd(end));
    for (const Side side : bothSides)
        for (Branch branch = 2 * puzzle.ends; branch < branches.size(); branch += 2)
            if (boards[side].has(branch))
                outline.inner[side].push_back(branch);
    fillPuzzle(piece, outline, piece.ends, boards, branches);
    return piece;
}

} // namespace regraft::stt
