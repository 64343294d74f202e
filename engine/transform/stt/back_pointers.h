#pragma once

#include "engine/transform/stt/small_tree.h"

#include <algorithm>
#include <utility>

namespace regraft::stt {

/// The ways by which a search reached its trees. It keeps several into each tree, since each lets
/// another subtree go on without a new step.
class BackPointers {
public:
    struct Arrival {
        SmallMove move;
        std::uint32_t price;
        NodeId previous;       ///< Into the tree before.
        NodeId other = noNode; ///< Into the same tree.
    };
    /// The arrivals into one tree.
    struct Ways {
        NodeId cheapest = noNode;
        NodeId latest = noNode;
    };
    static constexpr Ways start{0, 0};

    explicit BackPointers(std::size_t expected) {
        arrivals_.reserve(expected);
        arrivals_.push_back({{0, 0, 0, MoveKind::Expand}, 0, noNode});
    }

    std::size_t size() const { return arrivals_.size(); }
    const Arrival& cheapest(Ways ways) const { return arrivals_[ways.cheapest]; }

    /// The cheapest way to make the move from a tree.
    Arrival onward(Ways from, const SmallMove& move, std::uint64_t moverWeight) const {
        Arrival best{move, cheapest(from).price + stepPrice(moverWeight), from.cheapest};
        for (NodeId at = from.latest; at != noNode; at = arrivals_[at].other)
            if (arrivals_[at].move.leadsTo(move) && arrivals_[at].price < best.price)
                best = {move, arrivals_[at].price, at};
        return best;
    }

    /// Keeps the arrival if it may be of use. Returns whether it is the cheapest so far.
    bool record(Ways& ways, Arrival arrival) {
        const bool isCheapest = ways.cheapest == noNode || arrival.price < cheapest(ways).price;
        if (!isCheapest && (arrival.move.kind == MoveKind::Expand ||
                            arrival.price >= cheapest(ways).price + pricePerStep))
            return false;
        arrival.other = std::exchange(ways.latest, static_cast<NodeId>(arrivals_.size()));
        arrivals_.push_back(arrival);
        if (isCheapest)
            ways.cheapest = ways.latest;
        return isCheapest;
    }

    std::vector<SmallMove> routeTo(Ways ways) const {
        std::vector<SmallMove> route;
        for (NodeId at = ways.cheapest; at != start.cheapest; at = arrivals_[at].previous)
            route.push_back(arrivals_[at].move);
        std::ranges::reverse(route);
        return route;
    }

private:
    std::vector<Arrival> arrivals_;
};

} // namespace regraft::stt
