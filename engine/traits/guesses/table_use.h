#pragma once

#include "engine/traits/name_columns.h"

namespace regraft {

enum class TableUse { ForTraits, ForLinks, ForRenaming };

/// What a table could be for these trees, the likeliest first. Never empty.
std::vector<TableUse> possibleUses(const Table& table, const KnownNames& names);

} // namespace regraft
