#pragma once

#include "app/cli/commands.h"
#include "engine/io/json_writer.h"
#include "engine/tree/tree.h"

namespace regraft::cli {

/// To standard output. Both throw Error if it cannot be written.
void print(std::string_view text);
void finishPrinting();

void printJson(const std::function<void(JsonWriter&)>& writeFields);

/// "label:   value", with the values of successive lines aligned.
void printField(std::string_view label, std::string_view value);

/// To standard error.
void printWarnings(const std::vector<Message>& warnings);

/// With six significant digits, but a whole number in full.
std::string readable(double number);
/// "1 edge", "2 edges".
std::string counted(std::size_t count, std::string_view one, std::string_view many);

/// One slip of the hand should not cost the user a tree. Throws UsageError.
void requireDistinctFiles(const Request& request);
/// Whether one of the files to write is standard output, which then gets no report.
bool writesFileToStdout(const Request& request);

/// Atomically; "-" is standard output.
void writeFile(const std::string& file, std::string_view contents);
/// As NEXUS if the file's extension says so, otherwise as Newick.
void writeTree(const std::string& file, const Tree& tree, std::string_view name, bool rooted);

} // namespace regraft::cli
