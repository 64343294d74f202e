#include "app/cli/commands.h"
#include "app/cli/findings.h"
#include "app/cli/loading.h"
#include "app/cli/output.h"
#include "engine/base/text.h"
#include "engine/sets/tree_distances.h"

#include <set>

namespace regraft::cli {
namespace {

/// The right, unless the user chose its tree, or only the left file has several to list.
Side listedSide(const Request& request, const Sides<TreeFile>& files) {
    if (request.treeIndex.left || request.treeIndex.right)
        return request.treeIndex.left ? Side::Right : Side::Left;
    return files.right.treeCount() == 1 && files.left.treeCount() > 1 ? Side::Left : Side::Right;
}

void writeRow(JsonWriter& json, const TreeDistance& row, std::string_view name) {
    const auto unlessProblem = [&](double value) { return row.problem ? missingLength : value; };
    json.field("tree", row.index + 1);
    json.field("name", unlessEmpty(name));
    json.field("common_leaves", unlessProblem(row.commonLeaves));
    json.field("rf", unlessProblem(row.rf));
    json.field("rf_normalized", unlessProblem(row.rfNormalized));
    json.field("weighted_rf", row.weightedRf);
    json.field("branch_score", row.branchScore);
    json.field("problem", unlessEmpty(row.problem ? row.problem->what() : ""));
}

void printRow(const TreeDistance& row, std::string_view name) {
    const auto cell = [&](std::optional<double> value) {
        return (value && !row.problem ? readable(*value) : std::string()) + '\t';
    };
    print(std::to_string(row.index + 1) + '\t' + tsvCell(name) + '\t' + cell(row.commonLeaves) +
          cell(row.rf) + cell(row.rfNormalized) + cell(row.weightedRf) + cell(row.branchScore) +
          tsvCell(row.problem ? row.problem->what() : "") + '\n');
}

} // namespace

void runCompareAll(const Request& request) {
    requireUsage(!needsFindings(request) && request.measures.empty() && !request.has("consensus") &&
                     request.compare.match == Match::Topology,
                 "--all cannot be combined with --list, --findings, --measures, --group-by, a file "
                 "to write or another --match");
    requireUsage(!request.treeIndex.left || !request.treeIndex.right,
                 "--all takes --left-tree or --right-tree, but not both");
    std::vector<Message> warnings;

    const Sides<TreeFile> files = openFiles(request);
    const Side listed = listedSide(request, files);
    const Side fixedSide = opposite(listed);
    const std::size_t fixedIndex = request.treeIndex[fixedSide].value_or(0);
    const ReadTree fixed = files[fixedSide].read(fixedIndex);
    addWarnings(warnings, fileOf(request, fixedSide), fixed.warnings);
    if (request.files.front() != request.files.back())
        addWarnings(warnings, fileOf(request, listed), files[listed].warnings());
    Sides<StudyTree> examples;
    examples[fixedSide].tree = fixed.tree;
    if (request.has("traits") || request.has("links"))
        examples[listed].tree = files[listed].read(0).tree;
    const PairInputs inputs = inputsFor(request, examples, warnings).bothTrees();
    const Preparation preparation = inputs.preparation();
    const TreeSet set(files[listed], fileOf(request, listed));

    std::size_t compared = 0;
    std::set<std::string> warned;
    const auto forEachRow = [&](auto show) {
        distancesToEachTree(fixed.tree, set, listed, preparation, [&](const auto& row) {
            compared += row.problem ? 0 : 1;
            constexpr std::size_t mostWarnings = 5;
            for (const Side side : bothSides)
                for (const Message& warning : row.warnings[side])
                    if (warned.size() < mostWarnings &&
                        warned.insert(sideName(side) + warning.text()).second)
                        addWarnings(warnings, fileOf(request, side), {warning});
            show(row, files[listed].treeName(row.index));
        });
    };
    if (request.json) {
        printJson([&](JsonWriter& json) {
            json.field("listed", sideName(listed));
            json.field("against_tree", fixedIndex + 1);
            json.key("trees").array([&] {
                forEachRow([&](const TreeDistance& row, std::string_view name) {
                    json.object([&] { writeRow(json, row, name); });
                });
            });
            json.field("warnings", warnings);
        });
    } else {
        print("tree\tname\tcommon_leaves\trf\trf_normalized\tweighted_rf\tbranch_score\tproblem\n");
        forEachRow(printRow);
        printWarnings(warnings);
    }
    if (compared == 0)
        throw Error(Message::verbatim("no tree could be compared; each row says why"));
}

} // namespace regraft::cli
