#include "app/document/state.h"

namespace regraft::app {

QString State::title(Side side) const {
    if (!titles[side].empty())
        return QString::fromStdString(titles[side]);
    return side == Side::Right && showsOverview() ? trees.right.fileName : trees[side].title;
}

Preparation State::preparation() const {
    if (showsOverview())
        return {*renaming, {supports.left, supports.left}, {weak.left, weak.left}, match};
    return {*renaming, supports, weak, match, links, traitTable};
}

CountBasis State::countBasis() const {
    return {trees.left.tree, supports.left, weak.left, trees.right.set,
            setOptions(Side::Right, renaming)};
}

bool State::namesLike(const State& other) const {
    return groupNames == other.groupNames && traitTable == other.traitTable &&
           traits.labelBy == other.traits.labelBy;
}

bool State::matchesLike(const State& other) const {
    return trees.left.tree.isSameAs(other.trees.left.tree) &&
           trees.right.tree.isSameAs(other.trees.right.tree) && renaming == other.renaming &&
           match == other.match && supports == other.supports && weak == other.weak &&
           links == other.links && (links.speciesBy.empty() || traitTable == other.traitTable) &&
           showsOverview() == other.showsOverview();
}

void State::open(Side side, OpenTree tree) {
    if (!trees[side].tree.empty() && trees[side].fileName != tree.fileName)
        supports[side] = {};
    if (side == Side::Right && !tree.set)
        concordance = false;
    step(side, std::move(tree));
    order.ownRoot[side] = false;
    view.trail.clear();
    order.kept = {};
    order.rotated = {};
    drawing.folds = {};
}

void State::step(Side side, OpenTree tree) {
    if (!trees[side].tree.empty())
        titles[side].clear();
    trees[side] = std::move(tree);
}

void State::forgetTraits() {
    traitTable.reset();
    traits = {};
    colours.clear();
}

void State::showConcordance() {
    if (!trees.right.set)
        swapSides();
    concordance = overview = true;
    view.disagreement.reset();
}

void State::link(LinkChoice choice) {
    links = std::move(choice);
    match.oneCopy = false;
    drawing.showUnmatched = links.linking() != Linking::None;
    view.trail.clear();
    // Other plans spend most of their steps within the polytomies of links, where nothing shows.
    if (links.linking() != Linking::None && plan == PlanOptions())
        plan.operation = Operation::Spr;
}

void State::forgetPreparation() {
    forgetTraits();
    if (links.linking() != Linking::None)
        link({});
    shades.clear();
    concordance = false;
    burnInPercent = 0;
    savedCounts.reset();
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
    exchange(order.kept);
    exchange(titles);
    concordance = false;
    if (links.table) {
        Links turned = *links.table;
        std::ranges::for_each(turned, exchange);
        links.table = std::make_shared<const Links>(std::move(turned));
    }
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
