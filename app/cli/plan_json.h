#pragma once

#include "engine/explain/story.h"
#include "engine/io/json_writer.h"

namespace regraft::cli {

/// All that is needed to replay the plan, then its steps in words.
void writePlan(JsonWriter& json, const MatchedPair& pair, const Plan& plan, const Story& story,
               const std::vector<Message>& warnings);

} // namespace regraft::cli
