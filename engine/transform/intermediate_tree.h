#pragma once

#include "engine/transform/replay.h"

namespace regraft {

/// A tree on the way from the left of a pair to the right.
struct IntermediateTree {
    AnchoredTree tree;        ///< With labels as in treeAtStep.
    std::vector<NodeId> idOf; ///< By node, the id that the steps use.
    /// By node, the edge of the left and of the right tree with the same split, or noNode.
    Sides<std::vector<NodeId>> sameEdge;

    /// The place that is nearest to `place` in one tree of the pair.
    RootPlace placeLike(const MatchedPair& pair, Side side, RootPlace place) const;
};

/// An unweighted plan has no lengths on the way. For a picture, `blend` makes some up: 0 gives
/// the left tree's, 1 the right tree's.
IntermediateTree intermediateTree(const MatchedPair& pair, const Replay& replay,
                                  std::optional<double> blend = {});

} // namespace regraft
