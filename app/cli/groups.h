#pragma once

#include "app/cli/loading.h"
#include "engine/explain/monophyly.h"
#include "engine/io/json_writer.h"

// `compare --group-by`.
namespace regraft::cli {

struct Groups {
    Trait trait;
    std::vector<TraitGroup> rows;
};

/// Nothing unless they are asked for. Also writes their table, if that is.
std::optional<Groups> findGroups(const Request& request, const LoadedPair& loaded);

void writeGroups(JsonWriter& json, const Groups& groups);
void printGroups(const Groups& groups);

} // namespace regraft::cli
