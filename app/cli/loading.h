#pragma once

#include "app/cli/commands.h"
#include "engine/compare/preparation.h"
#include "engine/io/tree_file.h"

namespace regraft::cli {

inline const std::string& fileOf(const Request& request, Side side) {
    return side == Side::Left ? request.files.front() : request.files.back();
}

/// Adds each of `more` to `warnings`, after the name of its file.
void addWarnings(std::vector<Message>& warnings, const std::string& file,
                 const std::vector<Message>& more);

/// Reads the renaming table, if there is one.
Renaming loadRenaming(const Request& request, std::vector<Message>& warnings);

TreeFile openFile(const Request& request, Side side);

/// Opens a file that serves both sides only once, since it may be standard input.
Sides<TreeFile> openFiles(const Request& request);

struct LoadedPair {
    MatchedPair pair;
    Sides<std::optional<bool>> rootedInFile;
};

/// The chosen trees, prepared and matched. The pair's warnings include those about the files.
LoadedPair loadPair(const Request& request);

/// The lines on common and unmatched names that start a report.
void printNameSummary(const MatchedPair& pair);

} // namespace regraft::cli
