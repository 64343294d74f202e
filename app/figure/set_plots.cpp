#include "app/figure/set_plots.h"

#include "app/figure/words.h"

namespace regraft::app {

ScatterPlot plotAlongSet(std::span<const TreeDistance> distances, const TreeSet& set,
                         double burnInPercent, const QString& reference) {
    // A tree with few taxa would otherwise seem near.
    const auto sound =
        std::ranges::find_if(distances, [](const TreeDistance& row) { return !row.problem; });
    const bool taxaVary = std::ranges::any_of(distances, [&](const TreeDistance& row) {
        return !row.problem && row.commonLeaves != sound->commonLeaves;
    });
    ScatterPlot plot{
        .xTitle = QObject::tr("Tree"),
        .yTitle = (taxaVary ? QObject::tr("RF distance to %1, in percent, on their common taxa")
                            : QObject::tr("RF distance to %1"))
                      .arg(reference),
        .treeCount = set.size(),
        .isBurnIn = std::vector(set.size(), true)};
    for (const TreeDistance& row : distances)
        if (!row.problem)
            plot.points.push_back(
                {{static_cast<double>(row.index + 1), taxaVary ? 100 * row.rfNormalized : row.rf},
                 row.index});
    const std::vector<std::size_t> used = set.afterBurnIn(burnInPercent);
    for (const std::size_t index : used)
        plot.isBurnIn[index] = false;
    QStringList notes;
    if (used.size() < set.size())
        notes << QObject::tr("The burn-in is grey.");
    if (const std::size_t faulty = distances.size() - plot.points.size(); faulty > 0)
        notes << QObject::tr("Trees that cannot be compared: %1.")
                     .arg(shownNumber(static_cast<double>(faulty)));
    plot.note = notes.join(u' ');
    return plot;
}

ScatterPlot plotOfMap(const TreeMap& map, std::size_t treeCount) {
    const auto axis = [&](std::size_t number) {
        return QObject::tr("Axis %1 (%2% of the variation)")
            .arg(number + 1)
            .arg(shownNumber(std::round(100 * map.explained[number])));
    };
    QStringList notes{
        map.isNormalized
            ? QObject::tr(
                  "Classical scaling of normalised RF distances, each pair on its common taxa.")
            : QObject::tr("Classical scaling of RF distances."),
        QObject::tr("Early trees are yellow, late ones violet.")};
    if (map.points.size() < map.candidates)
        notes << QObject::tr("Shown: an even sample of %1 of the %2 trees, without any that cannot "
                             "be compared.")
                     .arg(shownNumber(static_cast<double>(map.points.size())),
                          shownNumber(static_cast<double>(map.candidates)));
    ScatterPlot plot{.xTitle = axis(0),
                     .yTitle = axis(1),
                     .note = notes.join(u' '),
                     .isMap = true,
                     .treeCount = treeCount};
    for (const TreeMap::Point& point : map.points)
        plot.points.push_back({{point.at[0], point.at[1]}, point.index});
    return plot;
}

} // namespace regraft::app
