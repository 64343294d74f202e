#pragma once

#include "engine/compare/comparison.h"
#include "engine/transform/plan.h"
#include "engine/tree/collapse.h"

#include <stdexcept>

namespace regraft::cli {

/// The command line makes no sense.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

enum class Command { Info, Compare, Plan, ShowText };

/// What the command line asks for. Indexes count from 0, and an empty path is a flag not given.
struct Request {
    Command command = Command::ShowText;
    std::string text; ///< The help or the version, for Command::ShowText.
    bool json = false;
    bool list = false;

    /// `info` uses only the left side.
    Sides<std::string> files;
    Sides<std::optional<std::size_t>> treeIndex;
    std::string renameFile;
    WeakEdges weakEdges;
    MatchOptions match;

    CompareOptions compare;
    bool allTrees = false;
    std::string consensusFile;

    PlanOptions plan;
    std::string stepsFile;
    std::string moversFile;
    std::string treeFile;
    std::optional<std::size_t> step;

    /// Whether one of the files to write is standard output, which then gets no report.
    bool writesFileToStdout() const {
        return consensusFile == "-" || stepsFile == "-" || moversFile == "-" || treeFile == "-";
    }
};

/// Throws UsageError.
Request parseCommandLine(int argc, const char* const* argv);

} // namespace regraft::cli
