#include "app/document/state.h"

#include "engine/base/error.h"

#include <QObject>

namespace regraft::app {

OpenTree OpenTree::read(const TreeFile& file, const QString& fileName, const QString& path,
                        std::size_t index, const Progress& progress) {
    const std::size_t count = file.treeCount();
    if (index >= count)
        throw Error(Message::tr("there is no tree %1: the file has %2").arg(index + 1).arg(count),
                    {fileName.toStdString()});
    auto [tree, warnings] = file.read(index, progress);
    const QString title =
        count == 1 ? fileName
                   : QObject::tr("%1, tree %2").arg(fileName, QString::number(index + 1));
    return {std::move(tree),
            title,
            fileName,
            path,
            index,
            count,
            count > 1 ? std::optional(file) : std::nullopt,
            std::move(warnings)};
}

bool State::matchesLike(const State& other) const {
    return trees.left.tree.isSameAs(other.trees.left.tree) &&
           trees.right.tree.isSameAs(other.trees.right.tree) && renaming == other.renaming &&
           match == other.match && weak == other.weak;
}

void State::open(Side side, OpenTree tree) {
    trees[side] = std::move(tree);
    order.ownRoot[side] = false;
    order.rotated = {};
    drawing.folds = {};
}

void State::forgetPreparation() {
    renaming = State().renaming;
    weak = {};
    match.oneCopy = false;
    plan.effort = PlanOptions().effort;
}

void State::swapSides() {
    const auto exchange = [](auto& sides) { std::swap(sides.left, sides.right); };
    exchange(trees);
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
