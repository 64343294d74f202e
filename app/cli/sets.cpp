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

void printCentralTree(const Request& request, const TreeSet& set, const SetOptions& options,
                      std::vector<Message> warnings) {
    const CentralTree central = mostCentralTree(set, options);
    const std::string newick =
        toNewick(withLeavesRenamed(set.read(central.index).tree, *options.renaming));
    if (request.json)
        return printJson([&](JsonWriter& json) {
            json.field("newick", newick);
            json.field("central_tree", central.index + 1);
            writeReport(json, central.report, warnings);
        });
    warnings.push_back(Message::verbatim("this is tree " + std::to_string(central.index + 1) +
                                         " of the set, and no consensus"));
    printWarnings(central.report, warnings);
    writeFile("-", newick + '\n');
}

Consensus consensusOf(const TreeSet& set, const SetOptions& options, double thresholdPercent) try {
    return majorityConsensus(set, options, thresholdPercent);
} catch (const NoConsensus& error) {
    throw Error(Message::verbatim(error.cause().text() +
                                  "\nThe flag --central gives that tree. For genes or "
                                  "individuals, see --species-by and --links."));
}

} // namespace

void runConsensus(const Request& request) {
    std::vector<Message> warnings;
    const StudyInputs inputs = inputsForSet(request, {}, 0, warnings);
    const SetOptions options = inputs.setOptions(Side::Right);
    const TreeSet& set = inputs.trees.right.set->trees(Progress::unwatched());
    if (request.centralTree)
        return printCentralTree(request, set, options, warnings);
    const Consensus consensus = consensusOf(set, options, request.thresholdPercent);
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
    const StudyInputs inputs = inputsForSet(request, {}, 0, warnings);
    const SetOptions options = inputs.setOptions(Side::Right);
    const TreeSet& set = inputs.trees.right.set->trees(Progress::unwatched());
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
