#include "app/cli/set_report.h"

#include "app/cli/output.h"
#include "app/options/process.h"

namespace regraft::cli {

void writeReport(JsonWriter& json, const SetReport& report, std::vector<Message> earlier) {
    json.field("trees", report.trees);
    json.field("burn_in", report.burnIn);
    json.key("faulty").array([&] {
        for (const FaultyTree& fault : report.faulty)
            json.object([&] {
                json.field("tree", fault.index + 1);
                json.field("problem", std::string_view(fault.error.what()));
            });
    });
    earlier.insert(earlier.end(), report.warnings.begin(), report.warnings.end());
    json.field("warnings", earlier);
}

void printWarnings(const SetReport& report, const std::vector<Message>& earlier) {
    constexpr std::size_t mostFaults = 20;
    printWarnings(earlier);
    printWarnings(report.warnings);
    for (std::size_t at = 0; at < std::min(report.faulty.size(), mostFaults); ++at)
        app::printDiagnostic("warning: tree " + std::to_string(report.faulty[at].index + 1) + ": " +
                             report.faulty[at].error.what());
}

} // namespace regraft::cli
