#pragma once

#include "app/cli/commands.h"
#include "engine/compare/preparation.h"
#include "engine/explain/taxon_traits.h"
#include "engine/io/tree_file.h"
#include "engine/sets/tree_set.h"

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

/// The files and folders from number `first` on, as one set.
TreeSet openSet(const Request& request, std::size_t first);

/// With the tables of traits and of links, if there are any.
Preparation preparationFor(const Request& request, const Sides<Tree>& trees,
                           const Renaming& renaming, std::vector<Message>& warnings);

/// Gives the pair its labels too. Throws Error for a trait that there is not.
TaxonTraits traitsOf(const Request& request, const std::shared_ptr<MatchedPair>& pair,
                     const Preparation& preparation);

struct LoadedPair {
    std::shared_ptr<MatchedPair> pair;
    TaxonTraits traits;
    Sides<std::optional<bool>> rootedInFile;
};

/// The chosen trees, prepared and matched. The pair's warnings include those about the files.
LoadedPair loadPair(const Request& request);

/// The lines on common and unmatched names that start a report.
void printNameSummary(const MatchedPair& pair);

} // namespace regraft::cli
