#pragma once

#include "engine/explain/findings/findings.h"

namespace regraft {

struct TraitFindings {
    std::vector<Finding> ranked;
    bool isComplete = true; ///< As in Findings.
};

/// The findings among the groups of one trait, such as the phyla. Each of a finding's three groups
/// is all or most of the taxa with one value, and is named after it. Like any finding, it is true
/// of the whole trees. At most `count` are returned.
TraitFindings findingsAmong(const Trait& trait, const Disagreements& disagreements,
                            const StrongSupports& strong, std::size_t count,
                            const Progress& progress = Progress::unwatched());

} // namespace regraft
