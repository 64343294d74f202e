#pragma once

#include "engine/base/sides.h"
#include "engine/transform/stt/unit_move.h"

#include <array>

namespace regraft::stt {

/// A set of the ends of a small problem, one bit each.
using Mask = std::uint64_t;
using SmallMove = MoveOf<Mask>;
inline constexpr std::size_t mostSmallEnds = 64;
constexpr Mask bitAt(std::size_t index) {
    return Mask{1} << index;
}
constexpr bool isSingle(Mask mask) {
    return (mask & (mask - 1)) == 0;
}

struct SmallProblem {
    std::vector<std::uint64_t> weights; ///< By end.
    /// The inner edges, each as its side without end 0, in rising order.
    Sides<std::vector<Mask>> splits;
    /// Pairs of ends that stand for many on one node: none may move, and nothing lands beside one.
    Mask pinned = 0;

    Mask allEnds() const { return ~Mask{0} >> (mostSmallEnds - weights.size()); }
    /// The side without end 0.
    Mask split(Mask side) const { return (side & 1U) != 0 ? side ^ allEnds() : side; }
};

/// The nodes of a small tree. Node `i` lies below split `i`, and the last is next to end 0.
class SmallTree {
public:
    static constexpr std::uint8_t outer = 255;

    struct Subtree {
        Mask ends;
        std::uint64_t weight;
        std::uint8_t edge; ///< The index of its split, or `outer`.
        std::uint8_t node; ///< At the far end of an inner edge.
    };

    /// What the groups of wrong edges say about the cost still to pay.
    struct Groups {
        int binary = 0; ///< Groups with only nodes of degree 3, as in the region bound.
        int detour = 0; ///< What contracting all groups costs beyond 1 for each edge.
        std::array<std::uint8_t, mostSmallEnds> widest; ///< By node, its group's top degree.
    };

    void assign(const SmallProblem& problem, std::span<const Mask> splits);

    std::size_t nodes() const { return nodes_; }
    std::uint8_t degree(std::size_t node) const { return start_[node + 1] - start_[node]; }
    std::span<const Subtree> subtrees(std::size_t node) const {
        return std::span(subtrees_).subspan(start_[node], degree(node));
    }
    /// `wrong` has a bit for each split that the other tree lacks.
    Groups groups(Mask wrong) const;

private:
    std::size_t nodes_ = 0;
    std::array<Subtree, 3 * mostSmallEnds> subtrees_;
    std::array<std::uint8_t, mostSmallEnds> start_;
    std::array<std::uint8_t, mostSmallEnds> parent_;
};

} // namespace regraft::stt
