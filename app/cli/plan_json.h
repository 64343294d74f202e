#pragma once

#include "app/cli/json.h"
#include "engine/explain/story.h"

namespace regraft::cli {

/// All that is needed to replay the plan, then its steps in words.
void writePlan(Json& json, const MatchedPair& pair, const Plan& plan, const Story& story);

} // namespace regraft::cli
