#pragma once

#include "engine/base/key_index.h"
#include "engine/transform/stt/problem.h"
#include "engine/transform/stt/unit_move.h"

#include <algorithm>

namespace regraft::stt {

/// The ends on one side of an edge. The two sides of an edge differ in the lowest bit.
using Branch = std::uint32_t;
inline constexpr Branch noBranch = noNode;
constexpr Branch otherSide(Branch branch) {
    return branch ^ 1U;
}
constexpr NodeId edgeOf(Branch branch) {
    return branch >> 1U;
}

using Move = MoveOf<Branch>;
using Route = std::vector<Move>;

/// Numbers the sets of a problem's ends that a search meets; edge `i` is that of end `i`. A set is
/// known by the sum of its ends' random numbers, and all of these add up to 0.
class Branches {
public:
    explicit Branches(const Problem& problem);

    Branch size() const { return 2 * index_.size(); }
    Branch ofEnd(NodeId end) const { return ofEnd_[end]; }
    std::uint64_t weight(Branch branch) const {
        return (branch & 1U) == 0 ? weight_[edgeOf(branch)]
                                  : totalWeight_ - weight_[edgeOf(branch)];
    }

    /// The union of disjoint branches.
    Branch join(std::span<const Branch> parts);
    /// noBranch if no such set has been met.
    Branch findJoined(Branch a, Branch b) const;
    Move move(Branch mover, Branch ahead, MoveKind kind);
    /// Forgets the branches that were met since size() was `count`.
    void shrink(Branch count) {
        index_.shrink(edgeOf(count));
        weight_.resize(edgeOf(count));
    }
    Score score(std::span<const Move> route) const;

    /// A tree of the problem, as the branch below each node but the root.
    std::vector<Branch> below(const Parents& parents);

private:
    std::uint64_t sum(Branch branch) const {
        return (branch & 1U) == 0 ? index_.key(edgeOf(branch)) : 0 - index_.key(edgeOf(branch));
    }
    Branch add(std::uint64_t sum, std::uint64_t weight);

    KeyIndex index_;
    std::vector<std::uint64_t> weight_; ///< Of the even branch of each edge.
    std::uint64_t totalWeight_;
    std::vector<Branch> ofEnd_;
};

/// A tree as the node on which each of its branches hangs. A move takes constant time.
class EditableTree {
public:
    /// Nodes keep their numbers, and new ones follow.
    EditableTree(const Parents& parents, Branches& branches);

    NodeId nodeLimit() const { return static_cast<NodeId>(degree_.size()); }
    Branch branchLimit() const { return static_cast<Branch>(node_.size()); }
    /// noNode if the tree lacks the branch.
    NodeId node(Branch branch) const { return branch < node_.size() ? node_[branch] : noNode; }
    bool has(Branch branch) const { return node(branch) != noNode; }
    NodeId degree(NodeId node) const { return degree_[node]; }

    bool fits(const Move& move) const {
        const NodeId from = node(move.mover);
        return from != noNode && node(move.ahead) == from &&
               (move.kind == MoveKind::Contract) == (degree_[from] == 3);
    }
    void apply(const Move& move);
    /// Applies all the moves, or none if one does not fit.
    bool tryApply(std::span<const Move> moves);

private:
    std::vector<NodeId> node_;
    std::vector<NodeId> degree_;
};

/// Sorts the branches by `key`, and returns the stretches in which it is the same.
template <typename Key>
std::vector<std::span<const Branch>> groupsBy(std::vector<Branch>& branches, Key key) {
    std::ranges::stable_sort(branches, {}, key);
    std::vector<std::span<const Branch>> groups;
    for (auto first = branches.begin(); first != branches.end();) {
        const auto last = std::find_if(first, branches.end(),
                                       [&](Branch next) { return key(next) != key(*first); });
        groups.emplace_back(std::exchange(first, last), last);
    }
    return groups;
}

inline void append(Route& to, std::span<const Move> route) {
    to.insert(to.end(), route.begin(), route.end());
}
/// Adds the moves that undo `route`.
void appendReversed(Route& to, std::span<const Move> route);

/// A route seen as its transfers.
class SteppedRoute {
public:
    explicit SteppedRoute(std::span<const Move> route);

    std::size_t size() const { return starts_.size() - 1; }
    std::size_t moves() const { return route_.size(); }
    std::span<const Move> operator[](std::size_t step) const {
        return route_.subspan(starts_[step], starts_[step + 1] - starts_[step]);
    }

private:
    std::span<const Move> route_;
    std::vector<std::size_t> starts_;
};

/// The route as transfers on the nodes of `start`.
Steps stepsOf(const Route& route, EditableTree start);

} // namespace regraft::stt
