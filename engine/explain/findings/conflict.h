#pragma once

#include "engine/explain/findings/finding.h"
#include "engine/explain/findings/tangle.h"

namespace regraft::findings {

/// The tips that lie in both clades of a conflict, or in just one of them.
struct ConflictPart {
    struct Range {
        TaxonId first = 0;
        TaxonId end = 0;
        TaxonId taxa = 0;

        bool operator==(const Range&) const = default;
    };

    std::vector<TaxonId> tips; ///< Their ids.
    /// The largest stretches of two or more tips that the left tree keeps together, largest first.
    std::vector<Range> clades;
};

/// A finding before its groups are chosen and named.
struct Conflict {
    Sides<NodeId> edges;
    Firmness firmness = Firmness::Weak; ///< Of the weaker edge.
    double weight = 0;
    Finding::Role mover = Finding::Subject;
    std::array<ConflictPart, 3> parts; ///< By role.

    bool ranksBefore(const Conflict& other) const {
        return std::pair(firmness, weight) > std::pair(other.firmness, other.weight);
    }
};

} // namespace regraft::findings
