#pragma once

#include "engine/explain/group_names.h"
#include "engine/explain/story.h"

namespace regraft {

/// As tellStory, for a plan of the pair that `names` belong to, and with those names.
Story tellStoryWithNames(std::shared_ptr<const GroupNames> names, const Plan& plan,
                         std::size_t supportColumn = 0,
                         const Progress& progress = Progress::unwatched());

/// The same for a plan of a pair that is `reduced` to groups. `groups` has, for each of its taxa,
/// the taxa of the whole pair that it stands for.
Story tellStoryOfGroups(std::shared_ptr<const GroupNames> names, const MatchedPair& reduced,
                        std::span<const TaxonSet> groups, const Plan& plan,
                        std::size_t supportColumn = 0,
                        const Progress& progress = Progress::unwatched());

} // namespace regraft
