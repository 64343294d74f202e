#pragma once

#include "engine/layout/untangle/work.h"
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

/// An order of the items that costs no more than 0, 1, 2, …: the cheapest for up to 10 items.
std::vector<NodeId> cheapOrder(const PairCosts& costs, Work& work);

} // namespace regraft::untangling
