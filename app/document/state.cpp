#include "app/document/state.h"

#include "app/figure/theme.h"
#include "app/figure/words.h"

namespace regraft::app {

StudyInputs State::inputs() const {
    return {*this,       {trees.left.forStudy(), trees.right.forStudy()},
            renaming,    traitTable,
            groupNames,  trail,
            savedCounts, shownLanguage()};
}

QString State::title(Side side) const {
    if (!titles[side].empty())
        return shownName(titles[side]);
    return side == Side::Right && inputs().studiesSet() ? trees.right.fileName : trees[side].title;
}

void State::open(Side side, OpenTree tree) {
    if (!trees[side].tree.empty() && trees[side].fileName != tree.fileName) {
        supports[side] = {};
        strongSupport[side] = {};
    }
    if (side == Side::Right && !tree.set)
        stopCounting();
    step(side, std::move(tree));
    order.ownRoot[side] = false;
    trail.returnTo(0);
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
    // Parts of the names need no table.
    if (!matchBy.starts_with("name:"))
        matchBy.clear();
}

void State::showConcordance() {
    if (!trees.right.set)
        swapSides();
    concordance = true;
    trail.showConcordance();
}

void State::stopCounting() {
    concordance = false;
    trail.showPair();
}

void State::link(LinkChoice choice) {
    links = std::move(choice);
    match.oneCopy = false;
    drawing.showUnmatched = links.linking() != Linking::None;
    trail.returnTo(0);
    // Other plans spend most of their steps within the polytomies of links, where nothing shows.
    if (links.linking() != Linking::None && plan == PlanOptions())
        plan.operation = Operation::Spr;
}

void State::followLinksInFile() {
    if (std::shared_ptr<const Links> table = linksInFile(inputs().trees))
        link({std::move(table)});
}

void State::matchLeavesBy(const std::string& traitId) {
    if (links.linking() != Linking::None)
        link({});
    matchBy = traitId;
    trail.returnTo(0);
}

void State::apply(const MatchingTrait& trait) {
    trait.isSpecies ? link({.speciesBy = trait.source.id}) : matchLeavesBy(trait.source.id);
}

void State::forgetPreparation() {
    forgetTraits();
    if (links.linking() != Linking::None)
        link({});
    shades.clear();
    stopCounting();
    burnInPercent = 0;
    ignoresWeights = false;
    matchBy.clear();
    savedCounts.reset();
    renaming = State().renaming;
    trail = {};
    groupNames.clear();
    supports = {};
    weak = {};
    strongSupport = {};
    match.oneCopy = false;
    plan.effort = PlanOptions().effort;
}

void State::swapSides() {
    const auto exchange = [](auto& sides) { std::swap(sides.left, sides.right); };
    exchange(trees);
    exchange(supports);
    exchange(weak);
    exchange(strongSupport);
    exchange(order.ownRoot);
    exchange(order.order);
    exchange(order.rotated);
    exchange(order.kept);
    exchange(titles);
    stopCounting();
    if (links.table) {
        Links turned = *links.table;
        std::ranges::for_each(turned, exchange);
        links.table = std::make_shared<const Links>(std::move(turned));
    }
}

void State::rename(const Renaming& more) {
    renaming = std::make_shared<const Renaming>(combinedRenaming(*renaming, more));
}

void State::apply(const TableOutcome& table) {
    if (table.traits)
        traitTable = table.traits;
    traits.readings.insert(table.readings.begin(), table.readings.end());
    for (const auto& [value, colour] : table.colours)
        if (colourNamed(colour).isValid())
            colours[value] = colour;
    if (table.links)
        link({table.links});
    if (table.renaming)
        renaming = table.renaming;
}

void State::apply(const TreeEdit& edit) {
    StudyInputs edited = inputs();
    edit.applyTo(edited);
    static_cast<Choices&>(*this) = edited;
    for (const Side side : bothSides) {
        OpenTree& open = trees[side];
        open.tree = edited.trees[side].tree;
        open.rooted = edited.trees[side].rooted;
        open.rerooted = edited.trees[side].rerooted;
        open.dropped = edited.trees[side].dropped;
    }
}

} // namespace regraft::app
