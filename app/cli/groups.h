#pragma once

#include "engine/io/json_writer.h"
#include "engine/study/pipeline.h"

// `compare --group-by`.
namespace regraft::cli {

void writeGroups(JsonWriter& json, const TraitGroups& groups);
void printGroups(const TraitGroups& groups);

} // namespace regraft::cli
