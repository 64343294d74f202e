#pragma once

#include "engine/base/progress.h"
#include "engine/base/sides.h"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace regraft::suggestions {

/// Calls `found(left, right)`, perhaps more than once, for each two names that differ by one letter
/// changed, added or swapped with its neighbour, in a word of four letters or more. The names are
/// in the form of fineWords. Near linear: names meet only if dropping a letter makes them equal.
void findTypos(const Sides<std::vector<std::string>>& names,
               const std::function<void(std::uint32_t, std::uint32_t)>& found,
               const Progress& progress);

} // namespace regraft::suggestions
