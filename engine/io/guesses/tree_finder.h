#pragma once

#include "engine/base/progress.h"
#include "engine/io/guesses/list_gaps.h"
#include "engine/io/text/source.h"

namespace regraft::io {

/// Tells the Newick trees in a text from its titles, remarks and alignment, and warns of what it
/// skips. Throws Error if there is no tree.
std::vector<ListEntry> findNewickTrees(Source& source, const Quoting& quoting,
                                       const Progress& progress);

} // namespace regraft::io
