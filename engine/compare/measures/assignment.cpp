#include "engine/compare/measures/assignment.h"

#include <algorithm>
#include <utility>

namespace regraft {

void Assignment::reset(NodeId rows, NodeId columns) {
    rows_.assign(rows, {});
    owner_.assign(columns, noNode);
    targets_.assign(columns, {});
}

void Assignment::setGroups(std::vector<NodeId> starts) {
    targets_.resize(owner_.size() + starts.size() - 1);
    firstFree_ = starts;
    groupStarts_ = std::move(starts);
}

void Assignment::start(NodeId row) {
    row_ = row;
    offset_ = 0;
    shortest_ = {0, 0, row};
    freeColumn_ = noNode;
}

void Assignment::offerGroup(NodeId group, Value value) {
    // A free column has no price, so no other of its group can be nearer.
    NodeId& column = firstFree_[group];
    const NodeId end = groupStarts_[group + 1];
    while (column < end && owner_[column] != noNode)
        ++column;
    offer(column < end ? column : static_cast<NodeId>(owner_.size()) + group, value);
}

void Assignment::improve(NodeId target, const Step& step) {
    if (target < owner_.size() && owner_[target] == noNode) {
        shortest_ = step;
        freeColumn_ = target;
        return;
    }
    Target& reached = targets_[target];
    if (reached.settled)
        return;
    if (reached.step.distance == unreached)
        reached_.push_back(target);
    reached.step = step;
    queue_.push_back({step.distance + reached.price, target});
    std::push_heap(queue_.begin(), queue_.end());
}

void Assignment::openGroup(NodeId target) {
    const std::size_t group = target - owner_.size();
    const Step step = targets_[target].step;
    Value lowestPrice = unreached;
    for (NodeId column = groupStarts_[group]; column < groupStarts_[group + 1]; ++column) {
        lowestPrice = std::min(lowestPrice, targets_[column].price);
        reach(column, step);
    }
    targets_[target].price = lowestPrice;
}

/// Goes on to the row that holds the nearest column, unless a path that ends is as short.
void Assignment::advance() {
    row_ = noNode;
    while (row_ == noNode && !queue_.empty() && queue_.front().distance < shortest_.distance) {
        const auto [distance, target] = queue_.front();
        std::pop_heap(queue_.begin(), queue_.end());
        queue_.pop_back();
        Target& reached = targets_[target];
        if (distance != reached.step.distance + reached.price)
            continue;
        if (target >= owner_.size()) {
            openGroup(target);
            continue;
        }
        reached.settled = true;
        row_ = owner_[target];
        offset_ = reached.step.distance + rows_[row_].value;
        if (offset_ < shortest_.distance) {
            shortest_ = {offset_, 0, row_};
            freeColumn_ = noNode;
        }
    }
}

void Assignment::augment() {
    Step step = shortest_;
    for (NodeId column = freeColumn_;; step = targets_[column].step) {
        if (column != noNode)
            owner_[column] = step.row;
        column = std::exchange(rows_[step.row], {column, step.value}).column;
        if (column == noNode)
            break;
    }
    for (const NodeId target : reached_) {
        const Target& reached = targets_[target];
        const Value raised = reached.settled ? shortest_.distance - reached.step.distance : 0;
        targets_[target] = {std::max(reached.price, raised)};
    }
    reached_.clear();
    queue_.clear();
}

} // namespace regraft
