#pragma once

#include "app/cli/commands.h"
#include "engine/explain/measure_rows.h"
#include "engine/io/json_writer.h"

namespace regraft::cli {

/// Those that the request names. One that is past its limit adds to `warnings`.
std::vector<MeasureRow> computeMeasures(const Request& request, const MatchedPair& pair,
                                        std::vector<Message>& warnings);

/// With `list`, these also name the taxa that the agreement subtree leaves out.
void writeMeasures(JsonWriter& json, const MatchedPair& pair, const std::vector<MeasureRow>& rows,
                   bool list);
void printMeasures(const MatchedPair& pair, const std::vector<MeasureRow>& rows, bool list);

} // namespace regraft::cli
