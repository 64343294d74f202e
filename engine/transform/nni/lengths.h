#pragma once

#include "engine/transform/plan.h"

namespace regraft::nni {

/// A length as weighted interchanges take it: rounded as the options say, and not below zero.
double planLength(double length, const PlanOptions& options);

/// Sets the plan's lengths, and warns if that changed a negative one.
void setLengths(const MatchedPair& pair, const PlanOptions& options, Plan& plan,
                const Progress& progress);

} // namespace regraft::nni
