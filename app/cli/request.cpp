#include "app/cli/request.h"

#include "app/cli/flags.h"

#include <algorithm>
#include <array>
#include <filesystem>

namespace regraft::cli {
namespace {

constexpr std::string_view overview = R"(Compares two phylogenetic trees.

Usage:
  regraft-cli info FILE            what is in a file
  regraft-cli compare LEFT RIGHT   the edges that differ, and distances
  regraft-cli plan LEFT RIGHT      moves that turn LEFT into RIGHT
  regraft-cli COMMAND --help       the flags of a command
  regraft-cli --version

Files may be Newick, NEXUS, PhyloXML or NeXML, also packed with gzip; - is standard input.
Exit status: 0 done, 1 the input cannot be used or the output not written, 2 wrong usage.
)";

void require(bool condition, const std::string& complaint) {
    if (!condition)
        throw UsageError(complaint);
}

Command commandNamed(const std::string& name) {
    if (name == "info")
        return Command::Info;
    if (name == "compare")
        return Command::Compare;
    require(name == "plan", "'" + name + "' is not a command; use info, compare or plan");
    return Command::Plan;
}

std::optional<std::size_t> indexFlag(const Flags& flags, const std::string& flag) {
    const auto number = flags.count(flag, 1);
    return number ? std::optional(*number - 1) : std::nullopt;
}

std::optional<int> decimalsFlag(const Flags& flags) {
    const auto decimals = flags.count("round", 0);
    if (decimals > 15U)
        flags.refuse("round", "at most 15");
    return decimals ? std::optional(static_cast<int>(*decimals)) : std::nullopt;
}

void readPairFlags(const Flags& flags, Request& request) {
    require(flags.files().size() == 2, "two files are needed, LEFT and RIGHT");
    request.files = {flags.files()[0], flags.files()[1]};
    request.treeIndex = {indexFlag(flags, "left-tree"), indexFlag(flags, "right-tree")};
    request.renameFile = flags.text("rename");
    request.match = {.rooted = flags.has("rooted"), .oneCopy = flags.has("one-copy")};
    request.weakEdges = {
        .minSupportPercent = flags.number("min-support", 0, 100).value_or(0),
        .supportColumn = indexFlag(flags, "support-column").value_or(0),
        .maxLength = flags.number("collapse-length", 0, std::numeric_limits<double>::infinity())};
    require(request.renameFile != "-" || std::ranges::count(flags.files(), "-") == 0,
            "standard input cannot be both a tree file and the renaming table");
}

void readCompareFlags(const Flags& flags, Request& request) {
    request.compare.match = flags.choice<Match>(
        "match",
        {{"topology", Match::Topology}, {"degrees", Match::Degrees}, {"lengths", Match::Lengths}});
    request.compare.lengthDecimals = decimalsFlag(flags);
    request.allTrees = flags.has("all");
    request.consensusFile = flags.text("consensus");
    require(!flags.has("round") || request.compare.match == Match::Lengths,
            "--round needs --match lengths");
    if (!request.allTrees)
        return;
    require(!request.list && !flags.has("consensus") && request.compare.match == Match::Topology,
            "--all cannot be combined with --list, --consensus or another --match");
    require(!request.treeIndex.left || !request.treeIndex.right,
            "--all takes --left-tree or --right-tree, but not both");
}

void readPlanFlags(const Flags& flags, Request& request) {
    PlanOptions& plan = request.plan;
    plan.operation =
        flags.choice<Operation>("operation", {{"stt", Operation::Stt}, {"nni", Operation::Nni}});
    plan.weighted = flags.has("weighted");
    plan.method =
        flags.choice<Method>("method", {{"best", Method::Best}, {"contract", Method::Contract}});
    plan.effort = flags.number("effort", 0, 1e6).value_or(1);
    plan.lengthDecimals = decimalsFlag(flags);
    request.stepsFile = flags.text("steps-tsv");
    request.moversFile = flags.text("movers-tsv");
    request.treeFile = flags.text("save-tree");
    request.step = flags.count("step", 0);
    require(!flags.has("round") || (plan.weighted && plan.operation == Operation::Nni),
            "--round needs --operation nni --weighted");
    require(!request.step || flags.has("save-tree"), "--step needs --save-tree");
}

/// One slip of the hand should not cost the user a tree.
void requireDistinctOutputs(const Request& request) {
    const std::array inputs{request.files.left, request.files.right, request.renameFile};
    const std::array outputs{request.consensusFile, request.stepsFile, request.moversFile,
                             request.treeFile};
    for (const std::string& output : outputs) {
        if (output.empty())
            continue;
        require(std::ranges::count(outputs, output) == 1,
                "'" + output + "' would be written twice");
        std::error_code absent;
        for (const std::string& input : inputs)
            require(output == "-" || !std::filesystem::equivalent(input, output, absent),
                    "'" + output + "' is an input, and would be overwritten");
    }
    require(!request.json || !request.writesFileToStdout(),
            "standard output cannot take both a file and --json");
}

} // namespace

Request parseCommandLine(int argc, const char* const* argv) {
    require(argc > 1, "a command is needed: info, compare or plan");
    const std::string name = argv[1];
    if (name == "--help" || name == "-h" || name == "help")
        return {.text = std::string(overview)};
    if (name == "--version")
        return {.text = "regraft-cli " REGRAFT_VERSION "\n"};

    Request request{.command = commandNamed(name)};
    const Flags flags(request.command, argc - 1, argv + 1);
    if (flags.has("help"))
        return {.text = flags.help()};
    request.json = flags.has("json");
    request.list = flags.has("list");
    if (request.command == Command::Info) {
        require(flags.files().size() == 1, "one file is needed");
        request.files.left = flags.files().front();
        request.treeIndex.left = indexFlag(flags, "tree");
        return request;
    }
    readPairFlags(flags, request);
    if (request.command == Command::Compare)
        readCompareFlags(flags, request);
    else
        readPlanFlags(flags, request);
    requireDistinctOutputs(request);
    return request;
}

} // namespace regraft::cli
