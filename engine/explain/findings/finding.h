#pragma once

#include "engine/explain/indexed_pair.h"

#include <array>

namespace regraft {

/// One claim that is true of both whole trees, from their drawn roots: the subject is closer to one
/// group on the left, and to another on the right.
struct Finding {
    enum Role : std::uint8_t { Subject, LeftPartner, RightPartner };

    static constexpr Role partnerOn(Side side) {
        return side == Side::Left ? LeftPartner : RightPartner;
    }

    // By role. The groups are disjoint, and their names differ.
    std::array<TaxonSet, 3> groups;
    std::array<Message, 3> names;  ///< For a sentence: "Rosales".
    std::array<Message, 3> labels; ///< For a row of a picture: "Rosales (31)".

    /// The two edges in conflict. The clade of each holds the subject and that side's partner, but
    /// not the third group.
    Sides<NodeId> edges;
    Sides<double> supports;                        ///< As in the files; NaN for none.
    Sides<std::optional<Message>> supportsInWords; ///< "posterior 0.99".
    bool supported = false;                        ///< Whether both supports are strong.
    /// The triples of taxa that the two edges resolve differently, less those that hold a taxon
    /// whose move another finding tells.
    double weight = 0;
    Role mover = Subject;         ///< The group whose move ends the conflict at least cost.
    std::size_t disagreement = 0; ///< Its place in Disagreements::ranked.
};

} // namespace regraft
