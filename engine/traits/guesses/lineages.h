#pragma once

#include "engine/traits/trait_table.h"

namespace regraft {

/// If the column holds lineages, such as "d__Bacteria; p__Bacillota; c__Bacilli" or
/// "Bacteria;Bacillota;Bacilli", a column for each rank; else none. Where nothing tells the ranks,
/// they are headed "level 1", "level 2" and so on.
std::vector<TraitColumn> ranksIn(const TraitColumn& column);

} // namespace regraft
