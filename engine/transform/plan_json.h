#pragma once

#include "engine/io/json_writer.h"
#include "engine/transform/plan.h"

#include <nlohmann/json_fwd.hpp>

namespace regraft {

/// In the order of Operation.
inline const std::vector<std::string> operationNames{"stt", "nni", "spr"};

/// The fields that `regraft-cli plan` and a project share: the kind, the costs and the steps.
void writePlanFields(JsonWriter& json, const Plan& plan);

/// Checks the form only; verifyPlan tells whether it fits a pair. Throws Error.
Plan readPlanFields(const nlohmann::json& json);

} // namespace regraft
