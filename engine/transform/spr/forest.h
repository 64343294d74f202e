#pragma once

#include "engine/transform/plan.h"

namespace regraft::spr {

/// Groups of taxa on which both trees agree, and whose branches overlap in neither. One stays in
/// place; moving each of the others once turns the left tree into the right.
struct AgreementForest {
    /// By taxon, from 0 to `moves`. Component 0 stays; it may hold nothing but the root.
    std::vector<TaxonId> componentOf;
    NodeId moves = 0;
    NodeId lowerBound = 0; ///< No plan has fewer moves, for this pairing of any repeated names.
    /// Where the trees of an unrooted pair were rooted for it. None if at the anchor's leaf.
    std::optional<Sides<RootPlace>> roots;
};

/// Reads the method and the effort of `options`.
AgreementForest agreementForest(const MatchedPair& pair, const PlanOptions& options = {},
                                const Progress& progress = Progress::unwatched());

/// Its lowerBound alone, for any two trees with one anchor.
NodeId leastMoves(const Sides<AnchoredTree>& trees, bool rooted, const PlanOptions& options,
                  const Progress& progress);

} // namespace regraft::spr
