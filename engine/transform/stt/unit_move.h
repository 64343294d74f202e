#pragma once

#include "engine/tree/tree.h"

#include <bit>

namespace regraft::stt {

/// Every transfer is a chain of unit moves, each of cost 1.
enum class MoveKind : std::uint8_t {
    Contract, ///< From a node of degree 3 to the next node: the edge between them is lost.
    Slide,    ///< From a wider node to the next node: that edge gets another split.
    Expand,   ///< From a wider node into one of its edges: an edge is gained.
};

/// A move parts the ends in three: the mover, those that it goes toward, and the rest.
/// Naming it by these sets, and not by nodes, lets moves be reordered and run backwards.
template <typename Set>
struct MoveOf {
    Set mover;
    Set behind; ///< Its edge is new, unless the move contracts.
    Set ahead;  ///< Its edge is lost, unless the move expands.
    MoveKind kind;

    MoveOf reversed() const {
        return {mover, ahead, behind,
                kind == MoveKind::Slide      ? kind
                : kind == MoveKind::Contract ? MoveKind::Expand
                                             : MoveKind::Contract};
    }
    /// Whether the two are one transfer.
    bool leadsTo(const MoveOf& next) const {
        return next.mover == mover && kind != MoveKind::Expand && next.ahead != behind;
    }
};

/// What the search lowers: the cost first, then the price.
struct Score {
    std::size_t cost = 0;
    std::uint64_t price = 0; ///< The sum of stepPrice over the transfers.

    bool operator<(const Score& other) const {
        return cost < other.cost || (cost == other.cost && price < other.price);
    }
    bool operator<=(const Score& other) const { return !(other < *this); }
};

inline constexpr std::uint32_t pricePerStep = 4096;

/// Of plans with equally many steps, one that moves few taxa is the better explanation.
inline std::uint32_t stepPrice(std::uint64_t moverWeight) {
    return pricePerStep + static_cast<std::uint32_t>(std::bit_width(moverWeight));
}

} // namespace regraft::stt
