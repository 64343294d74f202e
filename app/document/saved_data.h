#pragma once

#include "app/document/project.h"
#include "engine/io/json_fields.h"
#include "engine/io/json_writer.h"

// The parts of a project that hold the user's tables, their colours and the counts of a set.
namespace regraft::app {

void writeUserData(JsonWriter& json, const Project& project);

/// Into a state that has its trees, settings and renaming. Every part may be absent.
void readUserData(const Json& json, State& state);

/// As text: JSON numbers do not hold 64 bits.
std::string keyAsText(CladeKey key);
CladeKey keyIn(const std::string& text, const char* name);

/// Warnings are kept as the words that the user saw.
void writeWarnings(JsonWriter& json, const std::vector<Message>& warnings);
std::vector<Message> readWarnings(const Json& object);

} // namespace regraft::app
