#include "app/options/process.h"

#include "engine/base/text.h"

#include <csignal>
#include <cstdio>

namespace regraft::app {

void turnSignalsIntoErrors() {
#ifndef _WIN32
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
#endif
}

void printDiagnostic(std::string_view line) {
    std::fprintf(stderr, "%s\n", withDirectionsSpelled(withControlsSpelled(line)).c_str());
}

} // namespace regraft::app
