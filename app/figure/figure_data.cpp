#include "app/figure/figure_data.h"

#include "app/figure/words.h"

#include <QObject>

namespace regraft::app {

FigureData FigureData::of(std::shared_ptr<const Tanglegram> tanglegram,
                          std::shared_ptr<const GroupNames> names) {
    FigureData figureData{std::move(tanglegram), std::move(names)};
    figureData.labels = std::make_shared<const RowLabels>(figureData.names);
    const ByColumn<Scene>& scenes = figureData.tanglegram->frame->scenes;
    const bool isMatched = figureData.tanglegram->pair && scenes.size() > 1;
    for (const Scene& scene : scenes) {
        const bool isLast = &scene == &scenes.back();
        figureData.columns.push_back(
            {.facesRight = !(isMatched && isLast),
             .toNext = isMatched && !isLast ? TreeColumn::Connectors : TreeColumn::None,
             .longestLabels = figureData.labels->longestIn(*scene.drawing)});
        for (NodeId node = 1; node < scene.itemCount(); ++node) {
            if (scene.kinds[node].edge != EdgeKind::Shared)
                figureData.kinds.insert(scene.kinds[node].edge);
            const bool isScattered = scene.drawing->isScatteredGroup(node);
            figureData.hasFolds |= scene.drawing->isFolded(node) && !isScattered;
            figureData.hasScatteredGroups |= isScattered;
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

} // namespace regraft::app
