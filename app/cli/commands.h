#pragma once

#include "app/options/command_line.h"

namespace regraft::cli {

using app::Request;
using app::requireUsage;

// These throw UsageError for flags that do not go together, and Error for unusable input.
void runInfo(const Request& request);
void runCompare(const Request& request);
/// `compare --all`.
void runCompareAll(const Request& request);
void runPlan(const Request& request);
void runConcordance(const Request& request);
void runConsensus(const Request& request);
void runDistances(const Request& request);

} // namespace regraft::cli
