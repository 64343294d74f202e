#pragma once

#include "engine/base/progress.h"
#include "engine/base/sides.h"
#include "engine/tree/tree.h"

#include <map>

namespace regraft {

/// The form in which names are matched: Unicode NFC, with `_` as a space.
std::string matchingKey(std::string_view name);

/// Numbers the distinct leaf names of two trees, from 0 in order of first appearance.
struct NameNumbers {
    /// For each tree's leaves in order; noNode for a leaf without a name.
    Sides<std::vector<NodeId>> ofLeaves;
    NodeId count = 0;
};
NameNumbers numberNames(const Sides<Tree>& trees, const Progress& progress = Progress::unwatched());

/// From the matchingKey of a leaf name to its new name.
using Renaming = std::map<std::string, std::string>;

/// Each leaf is renamed at most once, so A to B with B to A exchanges them.
Tree withLeavesRenamed(const Tree& tree, const Renaming& renaming);

} // namespace regraft
