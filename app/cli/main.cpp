#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "engine/base/error.h"

#include <cstdio>

namespace regraft::cli {
namespace {

constexpr std::string_view generalHelp = R"(Compares phylogenetic trees.

Usage:
  regraft-cli info FILE                 what is in a file
  regraft-cli compare LEFT RIGHT        the edges that differ, and distances
  regraft-cli plan LEFT RIGHT           moves that turn LEFT into RIGHT
  regraft-cli concordance TREE SET...   how many trees of a set have each edge of TREE
  regraft-cli consensus SET...          the majority-rule tree
  regraft-cli distances SET...          RF distances between all trees
  regraft-cli COMMAND --help            the flags of a command
  regraft-cli --version

Files may be Newick, NEXUS, PhyloXML, NeXML, TNT, Nextstrain JSON or jplace, also packed with
gzip, bzip2, xz, zstd or zip; - is standard input. A SET is a file of trees or a folder.
Exit status: 0 done, 1 the input cannot be used or the output not written, 2 wrong usage.
)";

struct Command {
    std::string name;
    app::Scope scope;
    std::string files;
    void (*run)(const Request&);
};

const std::array<Command, 6> commands{
    {{"info", app::InInfo, "FILE", runInfo},
     {"compare", app::InCompare, "LEFT RIGHT", runCompare},
     {"plan", app::InPlan, "LEFT RIGHT", runPlan},
     {"concordance", app::InConcordance, "TREE SET...", runConcordance},
     {"consensus", app::InConsensus, "SET...", runConsensus},
     {"distances", app::InDistances, "SET...", runDistances}}};

void run(const std::vector<std::string>& words) {
    const std::string names = "info, compare, plan, concordance, consensus or distances";
    requireUsage(!words.empty(), "a command is needed: " + names);
    const std::string& name = words.front();
    if (name == "--help" || name == "-h" || name == "help")
        return print(generalHelp);
    if (name == "--version")
        return print("regraft-cli " REGRAFT_VERSION "\n");
    const auto command = std::ranges::find(commands, name, &Command::name);
    requireUsage(command != commands.end(), "'" + name + "' is not a command; use " + names);

    const Request request = app::parseFlags(command->scope, {words.begin() + 1, words.end()});
    if (request.help)
        return print(app::helpText(command->scope, "regraft-cli " + name + ' ' + command->files));
    const bool takesTwo = command->files.find(' ') != std::string::npos;
    const std::size_t needed = takesTwo ? 2 : 1;
    requireUsage(request.files.size() == needed ||
                     (request.files.size() > needed && command->files.ends_with("...")),
                 (takesTwo ? "two files are needed: " : "one file is needed: ") + command->files);
    requireDistinctFiles(request);
    command->run(request);
}

void report(const Error& error) {
    const Place& place = error.place();
    app::printDiagnostic(std::string(place.file.empty() ? "regraft-cli: " : "") + error.what());
    if (!place.excerpt.empty())
        app::printDiagnostic("  " + place.excerpt + "\n " + std::string(place.excerptColumn, ' ') +
                             '^');
}

} // namespace
} // namespace regraft::cli

int main(int argc, char** argv) {
    using namespace regraft::app;
    turnSignalsIntoErrors();
    try {
        regraft::cli::run({argv + 1, argv + argc});
        regraft::cli::finishPrinting();
        return Done;
    } catch (const UsageError& error) {
        printDiagnostic(std::string("regraft-cli: ") + error.what() + "\nSee regraft-cli --help.");
        return WrongUsage;
    } catch (const regraft::cli::PipeClosed&) {
        return UnusableInput;
    } catch (const regraft::Error& error) {
        regraft::cli::report(error);
    } catch (const std::bad_alloc&) {
        std::fputs("regraft-cli: out of memory\n", stderr);
    } catch (const std::exception& error) {
        printDiagnostic(std::string("regraft-cli: ") + error.what());
    }
    return UnusableInput;
}
