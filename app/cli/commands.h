#pragma once

#include "app/cli/request.h"

namespace regraft::cli {

void runInfo(const Request& request);
void runCompare(const Request& request);
/// `compare --all`.
void runCompareAll(const Request& request);
void runPlan(const Request& request);

} // namespace regraft::cli
