#pragma once

#include "engine/explain/arrows.h"
#include "engine/layout/tanglegram.h"

namespace regraft {

/// All moves of a plan, on the left drawing of a tanglegram before the first of them.
struct DrawnArrows {
    /// A point on the edge of a node: 0 is toward the root, 1 at the node.
    struct End {
        NodeId node = noNode;
        double along = 0.5;
    };
    struct Ends {
        End from;
        End to;
    };

    std::shared_ptr<const Frame> frame;
    std::vector<Ends> ofMove;
    std::vector<std::uint32_t> moveOfTaxon; ///< As in Arrows.
};

DrawnArrows drawArrows(const Tanglegram& tanglegram, const Plan& plan, const Story& story,
                       const Progress& progress = Progress::unwatched());

} // namespace regraft
