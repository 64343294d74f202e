#pragma once

#include "engine/layout/tanglegram.h"

// Pictures of trees that are not compared with each other, so that no edge is marked as differing.
namespace regraft {

/// One column, with the left tree of `pair`. `foldBy` may be null.
Tanglegram layOutAlone(std::shared_ptr<const MatchedPair> pair,
                       std::shared_ptr<const Arrangement> arrangement, DrawingChoices choices,
                       const Trait* foldBy);

/// A column for each tree that has two leaves or more, drawn from its own root.
Tanglegram layOutApart(const std::vector<Tree>& trees, const Progress& progress);

} // namespace regraft
