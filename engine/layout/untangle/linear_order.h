#pragma once

#include "engine/transform/budget.h"
#include "engine/tree/tree.h"

namespace regraft::untangling {

/// What it costs to draw one item anywhere above another.
class PairCosts {
public:
    explicit PairCosts(NodeId count) : count_(count), costs_(std::size_t{count} * count) {}

    NodeId count() const { return count_; }
    std::int64_t& at(NodeId upper, NodeId lower) {
        return costs_[std::size_t{lower} * count_ + upper];
    }
    std::int64_t at(NodeId upper, NodeId lower) const {
        return costs_[std::size_t{lower} * count_ + upper];
    }
    /// What is saved when the two change places.
    std::int64_t swapGain(NodeId upper, NodeId lower) const {
        return at(upper, lower) - at(lower, upper);
    }

private:
    NodeId count_;
    std::vector<std::int64_t> costs_;
};

inline constexpr NodeId mostItemsForSubsets = 10;

/// An order that costs no more than 0, 1, 2, …, and the least for up to mostItemsForSubsets items.
std::vector<NodeId> cheapOrder(const PairCosts& costs, Budget& budget);

} // namespace regraft::untangling
