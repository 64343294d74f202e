#pragma once

#include "engine/tree/support_scale.h"
#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

/// The tree without the inner edges marked in `collapse`, which is indexed by node. Their lengths
/// are dropped.
Tree withEdgesCollapsed(const Tree& tree, const std::vector<bool>& collapse);

/// The largest number of supports on one edge.
std::size_t supportCount(const Tree& tree);

/// `wanted`, or the last column of a tree that has fewer.
std::size_t usableSupportColumn(const Tree& tree, std::size_t wanted);

struct WeakEdges {
    /// Edges with less support go, in percent of the tree's own scale. Those without any stay.
    double minSupportPercent = 0;
    /// Which of several supports counts, from 0. A tree with fewer uses its last.
    std::size_t supportColumn = 0;
    /// Inner edges of this length or less go.
    std::optional<double> maxLength;
    /// The value that means full support, in place of the tree's own scale.
    std::optional<double> supportScale = std::nullopt;

    bool operator==(const WeakEdges&) const = default;
};

/// Unless `rooted`, the two edges at a root count as one.
Tree withoutWeakEdges(const Tree& tree, const WeakEdges& weak, bool rooted);

} // namespace regraft
