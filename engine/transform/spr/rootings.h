#pragma once

#include "engine/compare/matched_pair.h"

#include <optional>

namespace regraft::spr {

/// Where both trees of an unrooted pair are rooted; none for the anchor's leaf.
using Roots = std::optional<Sides<RootPlace>>;

/// Any rooting gives a plan, and some give a shorter one than others.
struct Rootings {
    /// As written, as the left tree is written, in the middle, at the anchor and at the first name.
    std::vector<Roots> natural;
    /// Some of the shared edges that touch an edge which is not shared.
    std::vector<Roots> others;
};

Rootings rootingsOf(const MatchedPair& pair);

} // namespace regraft::spr
