#pragma once

#include "engine/transform/plan.h"

#include <QJsonObject>

namespace regraft::app {

QJsonObject planToJson(const Plan& plan);

/// Checks the form only; verifyPlan tells whether it fits a pair. Throws Error.
Plan planFromJson(const QJsonObject& json);

} // namespace regraft::app
