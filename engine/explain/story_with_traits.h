#pragma once

#include "engine/explain/story.h"
#include "engine/explain/trait_names.h"

namespace regraft {

/// As tellStory. A group that has no name, and is a clade of either tree, gets the one that its
/// traits give it, in the language of `translate`.
Story tellStoryWithTraits(const MatchedPair& pair, const Plan& plan, std::size_t supportColumn,
                          const TraitNames* traits, const Message::Translator& translate,
                          const Progress& progress);

} // namespace regraft
