#pragma once

#include "engine/compare/comparison.h"

namespace regraft {

/// The left tree is drawn from its own root, and the right from the place that corresponds to it.
/// A tree marked in `own` keeps its root in any case; if only the right is, the left follows it.
/// In a rooted pair both keep theirs.
Sides<RootPlace> drawnRoots(const MatchedPair& pair, const Comparison& comparison, Sides<bool> own);

/// Whether `place` is on the node, or inside the edge, where the tree had its root.
bool isOwnRoot(const AnchoredTree& tree, RootPlace place);

} // namespace regraft
