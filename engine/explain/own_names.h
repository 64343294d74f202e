#pragma once

#include "engine/explain/group_names.h"

namespace regraft {

/// Writes the user's names on the edges that have those groups on one side, in place of the files'
/// names, so that steps, folds and search use them too. The nodes keep their numbers.
void applyOwnNames(MatchedPair& pair, const OwnNames& names);

} // namespace regraft
