#pragma once

#include "engine/explain/story_with_names.h"

namespace regraft {

/// As tellStoryWithNames, for a caller that has only the traits, which may be null.
inline Story tellStoryWithTraits(const MatchedPair& pair, const Plan& plan,
                                 std::size_t supportColumn, const TraitNames* traits,
                                 const Message::Translator&, const Progress& progress) {
    return traits == nullptr ? tellStory(pair, plan, supportColumn, progress)
                             : tellStoryWithNames(std::make_shared<const GroupNames>(*traits), plan,
                                                  supportColumn, progress);
}

} // namespace regraft
