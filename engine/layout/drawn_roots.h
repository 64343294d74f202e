#pragma once

#include "engine/compare/comparison.h"
#include "engine/tree/root_basis.h"

namespace regraft {

/// Which trees keep their roots in any case: those marked in `own`, which is the user's choice, and
/// those that are dated or marked as rooted. Failing that, a right tree whose root is implied keeps
/// it against an arbitrary one. The result can stand for `own` wherever `bases` are not at hand.
Sides<bool> keptRoots(const MatchedPair& pair, Sides<bool> own, Sides<RootBasis> bases);

/// A tree that keptRoots does not mark is drawn from the place that corresponds to the other's
/// root; if it marks neither, the right tree follows the left. In a rooted pair both keep theirs.
Sides<RootPlace> drawnRoots(const MatchedPair& pair, const Comparison& comparison, Sides<bool> own,
                            Sides<RootBasis> bases = {});

/// Whether `place` is on the node, or inside the edge, where the tree had its root.
bool isOwnRoot(const AnchoredTree& tree, RootPlace place);

/// Whether the trees are drawn from a root that means nothing, so that the user should be offered
/// an outgroup or the midpoint.
bool lacksRoot(const MatchedPair& pair, Sides<bool> own, Sides<RootBasis> bases);
Message noteOnLackingRoot();

/// What a picture must say about the roots that drawnRoots gives: that a tree is not drawn from its
/// own, that the two differ, or that there is none.
std::vector<Message> notesOnRoots(const MatchedPair& pair, const Comparison& comparison,
                                  Sides<bool> own, Sides<RootBasis> bases);

} // namespace regraft
