#pragma once

#include "engine/sets/concordance.h"

// What the trees say that contradict the reference. These read the set once more.
namespace regraft {

/// A split that conflicts with an edge of the reference.
struct Rival {
    /// By taxon, its side without the anchor. A taxon that a tree lacks goes with its relatives in
    /// the reference.
    std::vector<bool> side;
    std::vector<std::size_t> trees; ///< All that have it, in order. A tree may have several rivals.
    double weight = 0;              ///< Of those trees.
};

/// Each tree that contradicts the edge proposes one rival: the alternative that it holds, or else
/// its conflicting split that the fewest taxa part from the edge. The 64 that most trees propose
/// are then looked for in all those trees. The commonest first.
std::vector<Rival> rivalsOf(const Concordance& concordance, NodeId edge, const TreeSet& set,
                            const SetOptions& options,
                            const Progress& progress = Progress::unwatched());

/// The taxa behind the conflict. Each contradiction of an edge by a tree is shared among the fewest
/// taxa whose removal would end it.
struct StrayTaxa {
    struct Entry {
        TaxonId taxon = 0;
        double share = 0; ///< Of all contradictions.
    };

    std::vector<Entry> ranked;
    /// The sample, evenly spaced, that was looked at. None if even one tree is too much work.
    std::size_t trees = 0;
    bool isSample = false;
};

StrayTaxa findStrayTaxa(const Concordance& concordance, const TreeSet& set,
                        const SetOptions& options,
                        const Progress& progress = Progress::unwatched());

} // namespace regraft
