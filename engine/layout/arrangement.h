#pragma once

#include "engine/compare/comparison.h"
#include "engine/layout/clade_key.h"

#include <set>

namespace regraft {

enum class LeafOrder { Untangled, SmallCladesFirst, LargeCladesFirst };

struct OrderChoices {
    /// See drawnRoots.
    Sides<bool> ownRoot;
    Sides<LeafOrder> order;
    /// Nodes whose children are then reversed.
    Sides<std::set<CladeKey>> rotated;
    /// If not null, the keys of taxa from the top: an order to keep in place of untangling.
    Sides<std::shared_ptr<const std::vector<CladeKey>>> kept;

    bool operator==(const OrderChoices&) const = default;
};

/// From where the two trees are drawn, and in what order.
struct Arrangement {
    Sides<RootPlace> roots;
    Sides<Ranks> ranks;
    std::uint64_t crossings = 0;
    std::vector<CladeKey> taxonKeys;

    /// For OrderChoices::kept.
    std::vector<CladeKey> keysInOrder(Side side) const;
};

/// From the roots that drawnRoots gives.
Arrangement arrange(const MatchedPair& pair, const Comparison& comparison,
                    const OrderChoices& choices, const Progress& progress = Progress::unwatched());
Arrangement arrangeFrom(const MatchedPair& pair, Sides<RootPlace> roots,
                        const OrderChoices& choices,
                        const Progress& progress = Progress::unwatched());
/// For a picture without the right tree, which gets no ranks.
Arrangement arrangeLeftTree(const MatchedPair& pair, RootPlace root, const OrderChoices& choices);

} // namespace regraft
