#pragma once

#include "engine/transform/spr/cutter.h"
#include "engine/transform/spr/effort.h"
#include "engine/transform/spr/search.h"

#include <tuple>

namespace regraft::spr {

// Both improve a forest by taking another remedy at one conflict and following it otherwise.

/// Walks among forests of one size in search of a smaller one, down to `bound`.
Solution afterRandomChanges(const Cutter& start, Solution solution, NodeId bound,
                            Allowance allowance);

/// What the leaves of a part stand for.
struct Ends {
    std::vector<TaxonId> taxa;
    /// Whether the clade costs no more with its own root cut off. Alone, such an end is no cut.
    std::vector<bool> detachable;
};

/// The lower the better.
struct Score {
    NodeId cuts = 0;
    std::uint64_t movedTaxa = 0;
    /// Less the squares of the components: of two that part, the smaller should leave.
    std::int64_t evenness = 0;

    bool operator<(const Score& other) const {
        return std::tie(cuts, movedTaxa, evenness) <
               std::tie(other.cuts, other.movedTaxa, other.evenness);
    }
};

struct ScoredForest {
    Partition partition;
    Score score;
};

/// Follows `guide`, and then seeks a forest as small that moves fewer taxa.
ScoredForest withSmallerMovers(const Cutter& start, const Partition& guide, const Ends& ends,
                               Allowance allowance);

} // namespace regraft::spr
