#include "app/cli/commands.h"
#include "app/cli/loading.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/set_report.h"
#include "engine/io/write.h"
#include "engine/sets/distance_matrix.h"
#include "engine/sets/majority_consensus.h"

namespace regraft::cli {
namespace {

SetOptions optionsFor(const Request& request, std::vector<Message>& warnings) {
    return request.setOptions(Side::Right, inputsFor(request, {}, warnings).renaming);
}

} // namespace

void runConsensus(const Request& request) {
    std::vector<Message> warnings;
    const SetOptions options = optionsFor(request, warnings);
    const Consensus consensus =
        majorityConsensus(openSet(request, 0), options, request.thresholdPercent);
    const std::string newick = toNewick(consensus.tree);
    if (request.json)
        return printJson([&](JsonWriter& json) {
            json.field("newick", newick);
            writeReport(json, consensus.report, warnings);
        });
    printWarnings(consensus.report, warnings);
    writeFile("-", newick + '\n');
}

void runDistances(const Request& request) {
    std::vector<Message> warnings;
    const SetOptions options = optionsFor(request, warnings);
    const TreeSet set = openSet(request, 0);
    const DistanceMatrix matrix(set, set.afterBurnIn(options.burnInPercent), options);
    if (!request.json) {
        printWarnings(matrix.report(), warnings);
        return matrix.writeTsv(printExactly);
    }
    printJson([&](JsonWriter& json) {
        const std::vector<std::size_t>& indexes = matrix.indexes();
        json.key("numbers").array([&] {
            for (const std::size_t index : indexes)
                json.value(index + 1);
        });
        json.key("rf").array([&] {
            for (std::size_t row = 0; row < indexes.size(); ++row)
                json.array([&] {
                    for (std::size_t column = 0; column < indexes.size(); ++column)
                        json.value(matrix.rf(row, column));
                });
        });
        writeReport(json, matrix.report(), warnings);
    });
}

} // namespace regraft::cli
