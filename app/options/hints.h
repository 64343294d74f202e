#pragma once

#include "engine/study/matching.h"
#include "engine/study/tables.h"

// What a program without a window adds to an error: the flag that would help, which the engine's
// own message cannot know. Each hint starts a new line.
namespace regraft::app {

std::string hintOn(const MatchingTrait& trait);
/// For a table that was not applied.
std::string hintOn(TableUse use);

} // namespace regraft::app
