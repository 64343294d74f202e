#include "app/figure/figure_data.h"

#include "app/figure/words.h"
#include "engine/tree/clade_names.h"

#include <QObject>

namespace regraft::app {
namespace {

std::string_view leadingName(const Drawing& drawing, NodeId node) {
    const TaxonId taxon = drawing[node].taxon;
    if (drawing.foldAt(node) == Fold::Value) {
        const ValueId value = drawing.folds.tallies[node].value;
        return value >= ValueTally::several ? std::string_view()
                                            : (*drawing.folds.trait->values)[value];
    }
    if (taxon == noTaxon || !drawing.isFolded(node) ||
        (drawing.source->groups && !drawing.name(node).empty()))
        return drawing.name(node);
    if (const std::string_view clade = readableCladeName(drawing.name(node)); !clade.empty())
        return clade;
    return drawing.source->label(taxon);
}

/// "Firmicutes (27 of 217) + 2", where the last have no value.
QString labelByValue(const Drawing& drawing, NodeId node, const QString& name) {
    const ValueTally& tally = drawing.folds.tallies[node];
    const NodeId count = drawing.taxonCounts[node];
    if (tally.value >= ValueTally::several)
        return (tally.value == noValue ? QObject::tr("no value (%1)")
                                       : QObject::tr("small groups (%1)"))
            .arg(shownNumber(count));
    const TaxonId total = drawing.folds.trait->sizes[tally.value];
    const QString label =
        tally.taxa == total
            ? QStringLiteral("%1 (%2)").arg(name, shownNumber(total))
            : QObject::tr("%1 (%2 of %3)").arg(name, shownNumber(tally.taxa), shownNumber(total));
    return count == tally.taxa
               ? label
               : QStringLiteral("%1 + %2").arg(label, shownNumber(count - tally.taxa));
}

QStringList findLongestLabels(const Drawing& drawing) {
    constexpr std::size_t enough = 300;
    constexpr std::size_t countLength = 6;
    std::vector<std::pair<std::size_t, NodeId>> lengths;
    for (NodeId node = 0; node < drawing.outline.size(); ++node)
        if (drawing.outline.isLeaf(node))
            lengths.emplace_back(leadingName(drawing, node).size() +
                                     (drawing.isFolded(node) ? countLength : 0),
                                 node);
    const auto end =
        lengths.begin() + static_cast<std::ptrdiff_t>(std::min(enough, lengths.size()));
    std::nth_element(lengths.begin(), end - 1, lengths.end(), std::greater());
    QStringList labels;
    for (auto entry = lengths.begin(); entry != end; ++entry)
        labels << rowLabel(drawing, entry->second) +
                      (drawing.groupAt(entry->second) != nullptr
                           ? QStringLiteral("   ") + rowBadge(drawing, entry->second)
                           : QString());
    return labels;
}

} // namespace

FigureData FigureData::of(std::shared_ptr<const Tanglegram> tanglegram) {
    FigureData figureData{std::move(tanglegram)};
    const ByColumn<Scene>& scenes = figureData.tanglegram->frame->scenes;
    const bool isMatched = figureData.tanglegram->pair && scenes.size() > 1;
    for (const Scene& scene : scenes) {
        const bool isLast = &scene == &scenes.back();
        figureData.columns.push_back(
            {.facesRight = !(isMatched && isLast),
             .toNext = isMatched && !isLast ? TreeColumn::Connectors : TreeColumn::None,
             .longestLabels = findLongestLabels(*scene.drawing)});
        for (NodeId node = 1; node < scene.itemCount(); ++node) {
            if (scene.kinds[node].edge != EdgeKind::Shared)
                figureData.kinds.insert(scene.kinds[node].edge);
            figureData.hasFolds |= scene.drawing->isFolded(node);
            figureData.foldsHideDifferences |= scene.kinds[node].hidesDifferences;
        }
    }
    return figureData;
}

NodeId FigureData::rows() const {
    NodeId most = 0;
    for (const Scene& scene : tanglegram->frame->scenes)
        most = std::max(most, scene.drawing->rows);
    return most;
}

QString titleAfter(const QString& title, std::size_t move) {
    return move == 0 ? title : QObject::tr("%1, after step %2").arg(title, QString::number(move));
}

QString rowBadge(const Drawing& drawing, NodeId node) {
    const LeafGroup* group = drawing.groupAt(node);
    return group != nullptr && group->disagreements > 0 ? shownNumber(group->disagreements)
                                                        : QString();
}

QString rowLabel(const Drawing& drawing, NodeId node) {
    QString name = shownName(leadingName(drawing, node));
    const NodeId count = drawing.taxonCounts[node];
    if (drawing.foldAt(node) == Fold::Value)
        return labelByValue(drawing, node, name);
    if (!drawing.isFolded(node) || count < 2 || drawing.source->groups)
        return name;
    if (!readableCladeName(drawing.name(node)).empty())
        return QStringLiteral("%1 (%2)").arg(name, shownLocale().toString(count));
    return QStringLiteral("%1 + %2").arg(name, shownLocale().toString(count - 1));
}

} // namespace regraft::app
