#include "app/figure/row_labels.h"

#include "app/figure/words.h"
#include "engine/layout/row_names.h"

namespace regraft::app {
namespace {

bool isNamedByItsTaxa(const Drawing& drawing, NodeId node) {
    return !drawing.source->groups &&
           (drawing.isFolded(node) || drawing.foldAt(node) == Fold::Value);
}

} // namespace

QString RowLabels::of(const Drawing& drawing, NodeId node) const {
    if (drawing.source->groups && drawing.name(node).empty() && drawing.isFolded(node))
        return QObject::tr("%1 groups").arg(shownNumber(drawing.taxonCounts[node]));
    if (!isNamedByItsTaxa(drawing, node))
        return shownName(drawing.name(node));
    constexpr std::size_t mostKept = 20000;
    const std::scoped_lock lock(mutex_);
    if (ofFolds_.size() > mostKept)
        ofFolds_.clear();
    const auto [entry, isNew] = ofFolds_.try_emplace(
        {drawing.folds.keys[node], drawing.foldAt(node), drawing.folds.trait.get()});
    if (isNew)
        entry->second = translated(nameOfRow(*names_, drawing, node)).simplified();
    return entry->second;
}

QStringList RowLabels::longestIn(const Drawing& drawing) const {
    constexpr std::size_t mostLeaves = 300;
    constexpr std::size_t mostFolds = 1500;
    std::vector<std::pair<std::size_t, NodeId>> leaves;
    std::vector<NodeId> folds;
    for (NodeId node = 0; node < drawing.outline.size(); ++node)
        if (drawing.outline.isLeaf(node) && isNamedByItsTaxa(drawing, node))
            folds.push_back(node);
        else if (drawing.outline.isLeaf(node))
            leaves.emplace_back(drawing.name(node).size(), node);
    if (leaves.size() > mostLeaves) {
        std::ranges::nth_element(leaves, leaves.begin() + mostLeaves, std::greater());
        leaves.resize(mostLeaves);
    }
    QStringList labels;
    for (const auto& [length, node] : leaves)
        labels << of(drawing, node) + (drawing.groupAt(node) != nullptr
                                           ? QStringLiteral("   ") + rowBadge(drawing, node)
                                           : QString());
    // The length of a fold's name is not known before it is made, so a sample has to do.
    for (std::size_t at = 0; at < folds.size(); at += folds.size() / mostFolds + 1)
        labels << of(drawing, folds[at]);
    return labels;
}

QString rowBadge(const Drawing& drawing, NodeId node) {
    const LeafGroup* group = drawing.groupAt(node);
    return group != nullptr && group->disagreements > 0 ? shownNumber(group->disagreements)
                                                        : QString();
}

} // namespace regraft::app
