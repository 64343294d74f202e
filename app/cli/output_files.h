#pragma once

#include "app/cli/commands.h"

namespace regraft::cli {

/// One slip of the hand should not cost the user a tree or a table. Throws UsageError.
void requireDistinctFiles(const Request& request);

/// Whether one of the files to write is standard output, which then gets no report.
bool writesFileToStdout(const Request& request);

/// Atomically; "-" is standard output.
void writeFile(const std::string& file, std::string_view contents);

/// As NEXUS if the file's extension says so, otherwise as Newick.
void writeTree(const Request& request, const std::string& file, const Tree& tree,
               std::string_view name, std::optional<bool> rooted);

} // namespace regraft::cli
