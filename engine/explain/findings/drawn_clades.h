#pragma once

#include "engine/explain/indexed_pair.h"

namespace regraft {

/// Whether the set is a clade of one tree, as that is drawn. A single taxon always is.
bool isDrawnClade(const IndexedPair& index, const TaxonSet& set, Side side);

/// The same taxa as one side of an edge, if they are one.
TaxonSet simplified(const IndexedPair& index, TaxonSet set);

} // namespace regraft
