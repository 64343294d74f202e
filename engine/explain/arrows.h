#pragma once

#include "engine/explain/story.h"

namespace regraft {

/// One move, drawn on the left AnchoredTree of the pair as it was before any move.
struct Arrow {
    /// The edge that best stands for what moves. If only some branches of a polytomy move, it is
    /// the edge of the polytomy where they hold most of its taxa, and else the largest of them.
    NodeId from = noNode;
    bool fromOuterSide = false; ///< What moves is all that lies outside the subtree of `from`.
    /// Where it lands: the edge above this node, or with `toNode` the node itself. A branch that
    /// an earlier move carried off is still meant at its first place.
    NodeId to = noNode;
    bool toNode = false;

    bool operator==(const Arrow&) const = default;
};

inline constexpr std::uint32_t noMove = noNode;

struct Arrows {
    std::vector<Arrow> ofMove; ///< As Story::moves.
    /// By taxon, the move with the smallest group that holds it, or noMove. Under Operation::Spr
    /// that is the move of its component. A side that is only rehung takes no taxa along.
    std::vector<std::uint32_t> moveOfTaxon;
};

/// All moves of a plan in one picture, in time near the size of the trees and the plan.
/// `story` is that of `plan`. Interchanges have no arrows.
Arrows arrowsOf(const MatchedPair& pair, const Plan& plan, const Story& story,
                const Progress& progress = Progress::unwatched());

} // namespace regraft
