#include "app/cli/commands.h"
#include "app/cli/edge_list.h"
#include "app/cli/findings.h"
#include "app/cli/groups.h"
#include "app/cli/loading.h"
#include "app/cli/measures.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "engine/base/text.h"
#include "engine/compare/consensus.h"
#include "engine/layout/edge_kind.h"
#include "engine/traits/guesses/name_suggestions.h"

#include <algorithm>
#include <array>
#include <map>

namespace regraft::cli {
namespace {

struct StatusWords {
    EdgeStatus status;
    std::string_view inJson;
    std::string_view inText;
};

constexpr std::array<StatusWords, 4> reasons{{
    {EdgeStatus::Conflicting, "conflicting", "in conflict"},
    {EdgeStatus::Resolving, "resolving", "resolving a polytomy"},
    {EdgeStatus::OtherDegrees, "other_degrees", "with other degrees"},
    {EdgeStatus::OtherLengths, "other_lengths", "with other lengths"},
}};

template <typename Visit>
void forEachNonShared(const EdgeMatches& edges, Visit visit) {
    for (NodeId edge = 0; edge < edges.status.size(); ++edge)
        if (edges.status[edge] != EdgeStatus::Shared)
            visit(edge, *std::ranges::find(reasons, edges.status[edge], &StatusWords::status));
}

void writeLists(JsonWriter& json, const MatchedPair& pair, const Comparison& comparison) {
    for (const Side side : bothSides) {
        const EdgeList edges(pair.trees[side].tree, pair.rooted);
        json.key(side == Side::Left ? "left_only" : "right_only").array([&] {
            forEachNonShared(comparison.edges[side], [&](NodeId edge, const StatusWords& reason) {
                json.object([&] {
                    edges.writeFields(json, edge);
                    json.field("status", reason.inJson);
                });
            });
        });
    }
    json.key("suggested_matches").array([&] {
        for (const NameSuggestion& suggestion : suggestMatches(pair.unmatched))
            json.object([&] {
                json.field("left", suggestion.left);
                json.field("right", suggestion.right);
                json.field("reason", suggestion.reason);
            });
    });
}

void writeSummary(JsonWriter& json, const MatchedPair& pair, const Comparison& comparison) {
    json.field("common_leaves", pair.commonLeaves());
    json.field("only_left", pair.unmatched.left);
    json.field("only_right", pair.unmatched.right);
    json.field("shared_edges", comparison.sharedEdges);
    json.field("left_only_edges", comparison.nonSharedEdges.left);
    json.field("right_only_edges", comparison.nonSharedEdges.right);
    json.field("rf", comparison.rf);
    json.field("rf_normalized", comparison.rfNormalized);
    if (pair.linking != Linking::None)
        json.field("rf_within_leaves", edgesWithinLeaves(pair, comparison));
    json.field("weighted_rf", comparison.weightedRf);
    json.field("branch_score", comparison.branchScore);
}

/// "15 (14 in conflict, 1 resolving a polytomy)"
std::string countByReason(const Comparison& comparison, Side side) {
    std::map<EdgeStatus, NodeId> counts;
    for (const EdgeStatus status : comparison.edges[side].status)
        if (status != EdgeStatus::Shared)
            ++counts[status];
    std::string parts;
    for (const StatusWords& reason : reasons)
        if (const NodeId count = counts[reason.status])
            parts.append(parts.empty() ? " (" : ", ")
                .append(std::to_string(count) + ' ')
                .append(reason.inText);
    return std::to_string(comparison.nonSharedEdges[side]) + parts + (parts.empty() ? "" : ")");
}

void printSummary(const MatchedPair& pair, const Comparison& comparison) {
    const auto measure = [](std::optional<double> value) {
        return value ? readable(*value) : "none, as lengths are missing";
    };
    printNameSummary(pair);
    printField("Shared edges", std::to_string(comparison.sharedEdges));
    printField("Left-only edges", countByReason(comparison, Side::Left));
    printField("Right-only edges", countByReason(comparison, Side::Right));
    printField("RF distance", std::to_string(comparison.rf) + " (" +
                                  formatNumber(100 * comparison.rfNormalized, 3) + "%)");
    if (const NodeId within = edgesWithinLeaves(pair, comparison); within > 0)
        printField("Within leaves",
                   std::to_string(within) + " of those edges only part the links of one leaf");
    printField("Weighted RF", measure(comparison.weightedRf));
    printField("Branch score", measure(comparison.branchScore));
}

void printLists(const MatchedPair& pair, const Comparison& comparison) {
    for (const Side side : bothSides) {
        const std::string tree = sideName(side);
        if (comparison.nonSharedEdges[side] > 0)
            print("\nEdges only in the " + tree + " tree:\n");
        const EdgeList edges(pair.trees[side].tree, pair.rooted);
        forEachNonShared(comparison.edges[side], [&](NodeId edge, const StatusWords& reason) {
            print("  " + edges.describe(edge) + "; " + std::string(reason.inText) + '\n');
        });
        if (!pair.unmatched[side].empty())
            print("\nNames only in the " + tree + " tree:\n");
        for (const std::string& name : pair.unmatched[side])
            print("  " + name + '\n');
    }
    const std::vector<NameSuggestion> suggestions = suggestMatches(pair.unmatched);
    if (!suggestions.empty())
        print("\nLikely the same, but not matched (see --rename):\n");
    for (const NameSuggestion& suggestion : suggestions)
        print("  " + suggestion.left + '\t' + suggestion.right + '\t' + suggestion.reason.text() +
              '\n');
}

} // namespace

void runCompare(const Request& request) {
    requireUsage(!request.has("round") || request.compare.match == Match::Lengths,
                 "--round needs --match lengths");
    requireUsage(!request.has("groups-tsv") || request.has("group-by"),
                 "--groups-tsv needs --group-by");
    if (request.allTrees)
        return runCompareAll(request);
    LoadedPair loaded = loadPair(request, needsFindings(request));
    std::vector<Message>& warnings = loaded.warnings;
    const MatchedPair& pair = *loaded.study.matching()->pair;
    // The window falls back to matching by names, but a script must not get other numbers unasked.
    if (const std::optional<Message> obstacle = compareObstacle(pair, request.compare))
        throw Error(*obstacle);
    const Comparison& comparison = *loaded.study.comparison();
    warnings.insert(warnings.end(), comparison.warnings.begin(), comparison.warnings.end());
    const std::vector<MeasureRow> measures = computeMeasures(request, pair, warnings);
    const std::shared_ptr<const TraitGroups> groups = loaded.study.traitGroups();
    if (request.has("groups-tsv"))
        writeFile(request.groupsFile, monophylyAsTsv(groups->trait, groups->rows));
    std::optional<FindingsReport> report;
    if (needsFindings(request))
        report.emplace(request, loaded.study).writeTables();
    if (!request.consensusFile.empty())
        writeTree(request, request.consensusFile, strictConsensus(pair), "consensus", pair.rooted);
    if (request.json)
        return printJson([&](JsonWriter& json) {
            writeSummary(json, pair, comparison);
            json.field("warnings", warnings);
            if (!loaded.namesColumn.empty())
                json.field("names_column", loaded.namesColumn);
            if (!measures.empty())
                json.key("measures").object([&] {
                    writeMeasures(json, pair, measures, request.list);
                });
            if (groups)
                json.key("groups").array([&] { writeGroups(json, *groups); });
            if (report)
                report->writeFields(json);
            if (request.list)
                writeLists(json, pair, comparison);
        });
    printWarnings(warnings);
    if (writesFileToStdout(request))
        return;
    if (!loaded.namesColumn.empty())
        printField("Names column", loaded.namesColumn);
    printSummary(pair, comparison);
    printMeasures(pair, measures, request.list);
    if (groups)
        printGroups(*groups);
    if (report)
        report->printText();
    if (request.list)
        printLists(pair, comparison);
}

} // namespace regraft::cli
