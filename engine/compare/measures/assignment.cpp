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
    distance_ = std::numeric_limits<Value>::min();
    shortest_ = {0, 0, row};
    freeColumn_ = noNode;
}

/// A free column has no price, so no other of its group can be nearer.
NodeId Assignment::freeColumnOrGroup(NodeId target) {
    const std::size_t group = target - owner_.size();
    NodeId& column = firstFree_[group];
    const NodeId end = groupStarts_[group + 1];
    while (column < end && owner_[column] != noNode)
        ++column;
    return column < end ? column : target;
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
    if (step.distance + reached.price <= distance_)
        return tied_.push_back(target);
    queue_.push_back({step.distance + reached.price, target});
    std::push_heap(queue_.begin(), queue_.end());
}

void Assignment::openGroup(NodeId target) {
    const std::size_t group = target - owner_.size();
    for (NodeId column = groupStarts_[group]; column < groupStarts_[group + 1]; ++column)
        reach(column, targets_[target].step);
    groupSteps_ += groupStarts_[group + 1] - groupStarts_[group];
    opened_.push_back(target);
}

void Assignment::priceGroup(NodeId target) {
    const std::size_t group = target - owner_.size();
    Value lowest = unreached;
    for (NodeId column = groupStarts_[group]; column < groupStarts_[group + 1]; ++column)
        lowest = std::min(lowest, targets_[column].price);
    targets_[target].price = lowest;
}

/// noNode once a path that ends is as short.
NodeId Assignment::takeNearest() {
    while (!tied_.empty() && distance_ < shortest_.distance) {
        const NodeId target = tied_.back();
        tied_.pop_back();
        if (!targets_[target].settled)
            return target;
    }
    while (!queue_.empty() && queue_.front().distance < shortest_.distance) {
        const auto [distance, target] = queue_.front();
        std::pop_heap(queue_.begin(), queue_.end());
        queue_.pop_back();
        if (distance == targets_[target].step.distance + targets_[target].price) {
            distance_ = distance;
            return target;
        }
    }
    return noNode;
}

/// Goes on to the row that holds the nearest column, if any.
void Assignment::advance() {
    row_ = noNode;
    while (row_ == noNode) {
        const NodeId target = takeNearest();
        if (target == noNode)
            return;
        Target& reached = targets_[target];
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
    for (const NodeId target : opened_)
        priceGroup(target);
    opened_.clear();
    reached_.clear();
    tied_.clear();
    queue_.clear();
}

} // namespace regraft
