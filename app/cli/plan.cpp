#include "app/cli/commands.h"
#include "app/cli/loading.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/plan_json.h"
#include "engine/explain/plan_claims.h"
#include "engine/transform/step_tree.h"

namespace regraft::cli {
namespace {

/// Steps are counted as the text lists them, without those of cost zero.
Tree treeToSave(const Request& request, const MatchedPair& pair, const Plan& plan,
                const Story& story) {
    const std::size_t move = request.step.value_or(story.moves.size());
    if (move > story.moves.size())
        throw Error(Message::verbatim("there is no step " + std::to_string(move) +
                                      "; the plan has " +
                                      counted(story.moves.size(), "step", "steps")));
    if (!request.step)
        return treeAtStep(pair, plan, plan.size());
    return treeAtStep(pair, plan, move == 0 ? 0 : story.moves[move - 1].endStep);
}

void writeFiles(const Request& request, const MatchedPair& pair, const Plan& plan,
                const Story& story, const Sides<std::optional<bool>>& rootedInFile) {
    // The ends of an unrooted plan keep their files' roots; between them, a root means nothing.
    const std::size_t step = request.step.value_or(story.moves.size());
    const std::optional<bool> rooted = pair.rooted                  ? true
                                       : request.step == 0U         ? rootedInFile.left
                                       : step == story.moves.size() ? rootedInFile.right
                                                                    : false;
    if (!request.treeFile.empty())
        writeTree(request, request.treeFile, treeToSave(request, pair, plan, story),
                  "step_" + std::to_string(step), rooted);
    if (!request.stepsFile.empty())
        writeFile(request.stepsFile, movesAsTsv(pair, story));
    if (!request.moversFile.empty())
        writeFile(request.moversFile, moversAsTsv(pair, story));
}

std::string costInWords(const Plan& plan) {
    if (plan.optimal())
        return readable(plan.cost) + " (optimal)";
    return "at most " + readable(plan.cost) + ", at least " + readable(plan.lowerBound);
}

std::string detailsOf(const Move& move) {
    std::string details = "cost " + readable(move.cost);
    if (move.brokenEdges > 0)
        details += "; breaks " + counted(move.brokenEdges, "edge", "edges");
    if (!std::isnan(move.weakestSupport))
        details += " with support " + readable(move.weakestSupport);
    if (move.strongestSupport > move.weakestSupport)
        details += " to " + readable(move.strongestSupport);
    return details;
}

void printPlan(const MatchedPair& pair, const Plan& plan, const Story& story) {
    printNameSummary(pair);
    printField("Operation",
               std::string(plan.weighted ? "weighted " : "") +
                   std::array{"subtree transfers (STT)", "nearest-neighbour interchanges (NNI)",
                              "fewest moves (SPR)"}[static_cast<std::size_t>(plan.operation)]);
    if (plan.weighted)
        printField("Lengths scaled", "left by " + readable(plan.scale.left) + ", right by " +
                                         readable(plan.scale.right));
    printField("Distance", costInWords(plan));
    printField("Steps", std::to_string(story.moves.size()));
    for (const Message& claim : claimsAbout(plan))
        print(claim.text() + '\n');
    if (!story.moves.empty())
        print("\n");
    const std::size_t width = std::to_string(story.moves.size()).size() + 2;
    for (std::size_t move = 0; move < story.moves.size(); ++move) {
        const std::string number = std::to_string(move + 1);
        print(std::string(width - number.size(), ' ') + number + "  " +
              describe(pair, story, move).text() + " (" + detailsOf(story.moves[move]) + ")\n");
    }
}

} // namespace

void runPlan(const Request& request) {
    requireUsage(!request.has("round") ||
                     (request.plan.weighted && request.plan.operation == Operation::Nni),
                 "--round needs --operation nni --weighted");
    requireUsage(!request.step || request.has("save-tree"), "--step needs --save-tree");
    LoadedPair loaded = loadPair(request, true);
    const ExplainedPlan explained = loaded.study.planTask().run();
    const MatchedPair& pair = *explained.pair;
    const Plan& plan = *explained.plan;
    const Story& story = *explained.story;
    loaded.warnings.insert(loaded.warnings.end(), plan.warnings.begin(), plan.warnings.end());
    const Sides<StudyTree>& trees = loaded.study.inputs().trees;
    writeFiles(request, pair, plan, story, {trees.left.rooted, trees.right.rooted});
    if (request.json)
        return printJson(
            [&](JsonWriter& json) { writePlan(json, pair, plan, story, loaded.warnings); });
    printWarnings(loaded.warnings);
    if (!writesFileToStdout(request))
        printPlan(pair, plan, story);
}

} // namespace regraft::cli
