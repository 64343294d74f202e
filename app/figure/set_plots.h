#pragma once

#include "app/figure/scatter_plot.h"
#include "engine/sets/tree_distances.h"
#include "engine/sets/tree_map.h"

namespace regraft::app {

/// The distance of each tree to the one called `reference`, in the order of the set. `distances`
/// may end early.
ScatterPlot plotAlongSet(std::span<const TreeDistance> distances, const TreeSet& set,
                         double burnInPercent, const QString& reference);

ScatterPlot plotOfMap(const TreeMap& map, std::size_t treeCount);

} // namespace regraft::app
