#pragma once

#include "app/cli/commands.h"
#include "engine/study/pipeline.h"

namespace regraft::cli {

inline const std::string& fileOf(const Request& request, Side side) {
    return side == Side::Left ? request.files.front() : request.files.back();
}

/// Adds each of `more` to `warnings`, after the name of its file.
void addWarnings(std::vector<Message>& warnings, const std::string& file,
                 const std::vector<Message>& more);

TreeFile openFile(const Request& request, Side side);

/// Opens a file that serves both sides only once, since it may be standard input.
Sides<TreeFile> openFiles(const Request& request);

/// The request's choices and tables, about these trees. What the tables warn of goes to `warnings`,
/// and the heading of the traits' column of names to `namesColumn`, unless that is null.
StudyInputs inputsFor(const Request& request, Sides<StudyTree> trees,
                      std::vector<Message>& warnings, std::string* namesColumn = nullptr);

/// The files from number `first` on as the set on the right, beside a `left` tree that may be
/// empty.
StudyInputs inputsForSet(const Request& request, StudyTree left, std::size_t first,
                         std::vector<Message>& warnings);

/// One tree of a file. `flag` is the one that would choose another.
StudyTree chosenTree(const Request& request, Side side, const TreeFile& file,
                     const std::string& flag);

/// Throws Error for a trait that is asked for and that the trees do not have.
void requireTraits(Pipeline& study);

struct LoadedPair {
    Pipeline study;
    std::vector<Message> warnings; ///< About the files, and about matching their names.
    std::string namesColumn;       ///< Of the table of traits; empty without one.
};

/// The chosen trees, prepared and matched. Groups can be named only `withRoots`.
LoadedPair loadPair(const Request& request, bool withRoots);

/// The lines on common and unmatched names that start a report.
void printNameSummary(const MatchedPair& pair);

} // namespace regraft::cli
