#include "engine/explain/edge_conflicts.h"

namespace regraft {

EdgeConflicts findConflicts(const std::vector<bool>& members, const AnchoredTree& other,
                            const std::vector<bool>& outgroup) {
    const Tree& tree = other.tree;
    // Taxa count in the high half of a number, and those of the outgroup once more in the low.
    using Count = std::uint64_t;
    std::vector<Count> in(tree.size());
    std::vector<Count> out(tree.size());
    for (NodeId node = tree.size(); node-- > 1;) {
        if (const TaxonId taxon = other.taxonOf[node]; taxon != noTaxon)
            (members[taxon] ? in : out)[node] =
                (Count{1} << 32U) + (!outgroup.empty() && outgroup[taxon] ? 1 : 0);
        in[tree.parent(node)] += in[node];
        out[tree.parent(node)] += out[node];
    }

    EdgeConflicts found;
    found.conflicts.resize(tree.size());
    // The fewest misplaced taxa; of equals, the fewest members left out.
    std::pair<Count, Count> best{UINT64_MAX, 0};
    for (NodeId node = 1; node < tree.size(); ++node) {
        if (in[node] > 0 && out[node] > 0 && in[node] < in[0] && out[node] < out[0]) {
            found.conflicts[node] = true;
            ++found.conflictCount;
        }
        for (const bool turned : {false, true}) {
            const Count missed = turned ? in[node] : in[0] - in[node];
            const std::pair score(missed + (turned ? out[0] - out[node] : out[node]), missed);
            if (score < best) {
                best = score;
                found.closest = node;
                found.closestTurned = turned;
            }
        }
    }
    for (TaxonId taxon = 0; taxon < other.leafOf.size(); ++taxon)
        if (members[taxon] !=
            (tree.contains(found.closest, other.leafOf[taxon]) != found.closestTurned))
            found.responsible.push_back(taxon);
    return found;
}

} // namespace regraft
