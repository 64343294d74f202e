#pragma once

#include "engine/io/json_writer.h"
#include "engine/sets/set_reading.h"

namespace regraft::cli {

/// The fields `trees`, `burn_in`, `faulty` and `warnings`, the last after those `earlier`.
void writeReport(JsonWriter& json, const SetReport& report, std::vector<Message> earlier);

/// To standard error, with each faulty tree.
void printWarnings(const SetReport& report, const std::vector<Message>& earlier);

} // namespace regraft::cli
