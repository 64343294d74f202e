#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "engine/base/error.h"

#include <csignal>
#include <cstdio>

namespace regraft::cli {
namespace {

constexpr int unusableInput = 1;
constexpr int wrongUsage = 2;

void run(const Request& request) {
    switch (request.command) {
    case Command::Info:
        return runInfo(request);
    case Command::Compare:
        return request.allTrees ? runCompareAll(request) : runCompare(request);
    case Command::Plan:
        return runPlan(request);
    case Command::ShowText:
        return print(request.text);
    }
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
        run(parseCommandLine(argc, argv));
        finishPrinting();
        return 0;
    } catch (const UsageError& error) {
        std::fprintf(stderr, "regraft-cli: %s\nSee regraft-cli --help.\n", error.what());
        return wrongUsage;
    } catch (const regraft::Error& error) {
        report(error);
    } catch (const std::bad_alloc&) {
        std::fputs("regraft-cli: out of memory\n", stderr);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "regraft-cli: %s\n", error.what());
    }
    return unusableInput;
}
