#pragma once

#include "engine/compare/comparison.h"
#include "engine/explain/strong_support.h"
#include "engine/layout/drawing.h"

namespace regraft {

/// What the line of an edge tells.
enum class EdgeKind : std::uint8_t {
    None,      ///< Not drawn.
    Unmatched, ///< Leads only to names that the other tree lacks.
    Shared,
    WithinLeaf, ///< Only parts the links of one leaf of the other tree.
    // A shared edge's length in the right tree against the left; see lengthGrade.
    MuchShorter,
    Shorter,
    SlightlyShorter,
    SameLength,
    SlightlyLonger,
    Longer,
    MuchLonger,
    // The edges that are not shared.
    Conflicting,
    WeaklyConflicting, ///< Its own support is not strong.
    Resolving,
    SameNamesOnly, ///< The same split of the names, with other degrees or lengths.
};

constexpr bool isDifference(EdgeKind kind) {
    return kind >= EdgeKind::Conflicting;
}

struct NodeKind {
    EdgeKind edge = EdgeKind::None;
    bool hidesDifferences = false; ///< Of a folded clade.
};

/// The difference in length that gets the strongest colours. Few shared edges exceed it.
double lengthDifferenceScale(const MatchedPair& pair, const Comparison& comparison);

/// The kind of each edge of one tree. `lengthScale` is 0, or a lengthDifferenceScale.
std::vector<EdgeKind> edgeKinds(const Sides<const AnchoredTree*>& trees, Side side,
                                const EdgeMatches& edges, double lengthScale,
                                const std::optional<StrongSupport>& strong);

/// For each node of the drawing, from the kinds of its source's edges.
std::vector<NodeKind> nodeKinds(const Drawing& drawing, const std::vector<EdgeKind>& edgeKinds);

/// How much of the RF distance of linked trees comes from edges that only part the links of one
/// leaf of the other tree, such as the viruses of one host.
NodeId edgesWithinLeaves(const MatchedPair& pair, const Comparison& comparison);

} // namespace regraft
