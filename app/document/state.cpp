#include "app/document/state.h"

namespace regraft::app {

bool State::matchesLike(const State& other) const {
    return trees.left.tree.isSameAs(other.trees.left.tree) &&
           trees.right.tree.isSameAs(other.trees.right.tree) && renaming == other.renaming &&
           match == other.match && supports == other.supports && weak == other.weak;
}

void State::open(Side side, OpenTree tree) {
    if (!trees[side].tree.empty() && trees[side].fileName != tree.fileName)
        supports[side] = {};
    trees[side] = std::move(tree);
    order.ownRoot[side] = false;
    view.trail.clear();
    order.rotated = {};
    drawing.folds = {};
}

void State::forgetPreparation() {
    renaming = State().renaming;
    view = {};
    groupNames.clear();
    supports = {};
    weak = {};
    match.oneCopy = false;
    plan.effort = PlanOptions().effort;
}

void State::swapSides() {
    const auto exchange = [](auto& sides) { std::swap(sides.left, sides.right); };
    exchange(trees);
    exchange(supports);
    exchange(weak);
    exchange(order.ownRoot);
    exchange(order.order);
    exchange(order.rotated);
}

void State::rename(const Renaming& more) {
    Renaming combined = *renaming;
    for (auto& [key, name] : combined)
        if (const auto again = more.find(matchingKey(name)); again != more.end())
            name = again->second;
    combined.insert(more.begin(), more.end());
    renaming = std::make_shared<const Renaming>(std::move(combined));
}

} // namespace regraft::app
