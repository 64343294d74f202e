#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "engine/base/error.h"

#include <csignal>
#include <cstdio>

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

struct Command {
    std::string name;
    app::Scope scope;
    std::string files;
    void (*run)(const Request&);
};

const std::array<Command, 3> commands{{{"info", app::InInfo, "FILE", runInfo},
                                       {"compare", app::InCompare, "LEFT RIGHT", runCompare},
                                       {"plan", app::InPlan, "LEFT RIGHT", runPlan}}};

void run(const std::vector<std::string>& words) {
    requireUsage(!words.empty(), "a command is needed: info, compare or plan");
    const std::string& name = words.front();
    if (name == "--help" || name == "-h" || name == "help")
        return print(overview);
    if (name == "--version")
        return print("regraft-cli " REGRAFT_VERSION "\n");
    const auto command = std::ranges::find(commands, name, &Command::name);
    requireUsage(command != commands.end(),
                 "'" + name + "' is not a command; use info, compare or plan");

    const Request request = app::parseFlags(command->scope, {words.begin() + 1, words.end()});
    if (request.help)
        return print(app::helpText(command->scope, "regraft-cli " + name + ' ' + command->files));
    const bool takesTwo = command->files.find(' ') != std::string::npos;
    requireUsage(request.files.size() == (takesTwo ? 2 : 1),
                 (takesTwo ? "two files are needed: " : "one file is needed: ") + command->files);
    requireDistinctFiles(request);
    command->run(request);
}

void report(const Error& error) {
    const Place& place = error.place();
    std::fprintf(stderr, "%s%s\n", place.file.empty() ? "regraft-cli: " : "", error.what());
    if (!place.excerpt.empty())
        std::fprintf(stderr, "  %s\n  %*s\n", place.excerpt.c_str(),
                     static_cast<int>(place.excerptColumn), "^");
}

/// A closed pipe or a file past its size limit then fails a write, instead of ending the program.
void turnSignalsIntoErrors() {
#ifndef _WIN32
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

} // namespace
} // namespace regraft::cli

int main(int argc, char** argv) {
    using namespace regraft::cli;
    turnSignalsIntoErrors();
    try {
        run({argv + 1, argv + argc});
        finishPrinting();
        return regraft::app::Done;
    } catch (const regraft::app::UsageError& error) {
        std::fprintf(stderr, "regraft-cli: %s\nSee regraft-cli --help.\n", error.what());
        return regraft::app::WrongUsage;
    } catch (const regraft::Error& error) {
        report(error);
    } catch (const std::bad_alloc&) {
        std::fputs("regraft-cli: out of memory\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "regraft-cli: %s\n", error.what());
    }
    return regraft::app::UnusableInput;
}
