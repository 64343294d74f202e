#include "app/cli/commands.h"
#include "app/cli/edge_list.h"
#include "app/cli/loading.h"
#include "app/cli/output.h"
#include "app/cli/output_files.h"
#include "app/cli/set_report.h"
#include "app/options/hints.h"
#include "engine/base/text.h"
#include "engine/explain/concordance_words.h"

namespace regraft::cli {
namespace {

void writeShares(JsonWriter& json, const EdgeCounts& weights) {
    const auto share = [](std::uint32_t weight) { return 1.0 * weight / Concordance::wholeWeight; };
    json.field("concordant", share(weights.concordant));
    json.field("alternatives",
               std::vector{share(weights.alternatives[0]), share(weights.alternatives[1])});
    json.field("other", share(weights.other()));
    json.field("decisive", share(weights.decisive()));
}

std::shared_ptr<const SetAnalysis> countedSet(Pipeline& study) try {
    return study.set();
} catch (const Error& error) {
    const std::optional<MatchingTrait> better = study.betterMatchOfSet();
    if (!better)
        throw;
    throw Error(Message::verbatim(error.cause().text() + app::hintOn(*better)), error.place());
}

void writeEdges(JsonWriter& json, const Concordance& concordance) {
    const Tree& tree = concordance.tree().tree;
    const EdgeList edges(tree, concordance.reference->rooted);
    for (NodeId edge = 1; edge < tree.size(); ++edge) {
        if (tree.isLeaf(edge))
            continue;
        const EdgeCounts& counts = concordance.edges[edge];
        json.object([&] {
            edges.writeFields(json, edge);
            json.field("concordant", counts.concordant);
            json.field("alternatives", std::span<const std::uint32_t>(counts.alternatives));
            json.field("other", counts.other());
            json.field("unresolved", counts.unresolved);
            json.field("decisive", counts.decisive());
            if (!concordance.weighted.empty())
                json.key("weighted").object([&] { writeShares(json, concordance.weighted[edge]); });
        });
    }
}

void writeStrays(JsonWriter& json, const MatchedPair& reference, const StrayTaxa& strays) {
    json.field("stray_taxa_trees", strays.trees);
    json.key("stray_taxa").array([&] {
        for (const StrayTaxa::Entry& entry : strays.ranked)
            json.object([&] {
                json.field("name", unlessEmpty(reference.name(entry.taxon)));
                json.field("share", entry.share);
            });
    });
}

void printEdges(const Concordance& concordance, const Explanation& explanation) {
    printField("Trees", std::to_string(concordance.report.trees));
    const std::vector<NodeId> contested = concordance.mostContested();
    print(headline(concordance).text() +
          (contested.empty() ? ".\n" : ". The contradicted edges:\n"));
    for (const NodeId edge : contested)
        print("  " + nameOfEdge(explanation, edge).text() + ": " +
              describe(concordance, edge).text() + '\n');
}

void printStrays(const MatchedPair& reference, const StrayTaxa& strays) {
    constexpr std::size_t most = 20;
    if (strays.trees == 0)
        return print(
            "\nThe trees are too large and too different to find the taxa behind the conflict.\n");
    if (!strays.ranked.empty())
        print("\nThe taxa behind the conflict, by their share of it" +
              (strays.isSample ? " in a sample of " + counted(strays.trees, "tree", "trees") : "") +
              ":\n");
    for (std::size_t at = 0; at < std::min(most, strays.ranked.size()); ++at) {
        const auto [taxon, share] = strays.ranked[at];
        print("  " + (reference.isRootTaxon(taxon) ? "the root" : reference.label(taxon)) + ": " +
              formatNumber(100 * share, 3) + "%\n");
    }
}

} // namespace

void runConcordance(const Request& request) {
    requireUsage(request.files.front() != "-" || std::ranges::count(request.files, "-") == 1,
                 "standard input cannot be both the tree and the set");
    std::vector<Message> warnings;
    StudyInputs inputs = inputsForSet(
        request, chosenTree(request, Side::Left, openFile(request, Side::Left), "--tree"), 1,
        warnings);
    const TreeSet& set = inputs.trees.right.set->trees(Progress::unwatched());
    inputs.trail.showConcordance();
    Pipeline study(inputs);
    requireTraits(study);
    const std::shared_ptr<const SetAnalysis> counted = countedSet(study);
    for (const Warning& warning : study.warningsOnMatching())
        warnings.push_back(warning.withSource());
    const Concordance& concordance = *counted->concordance;
    const Explanation& explanation = counted->explanation;
    const std::shared_ptr<const MatchedPair>& reference = explanation.index->pair;
    const StrayTaxa strays =
        request.list ? findStrayTaxa(concordance, set, counted->basis.options) : StrayTaxa();
    if (request.has("edges-tsv"))
        writeFile(request.edgesFile, concordanceAsTsv(concordance, explanation));
    if (request.has("save-tree"))
        writeTree(request, request.treeFile, labelledWithCounts(concordance), "concordance",
                  reference->rooted ? true : inputs.trees.left.rooted);
    if (request.json)
        return printJson([&](JsonWriter& json) {
            json.key("edges").array([&] { writeEdges(json, concordance); });
            if (request.list)
                writeStrays(json, *reference, strays);
            writeReport(json, concordance.report, warnings);
        });
    printWarnings(concordance.report, warnings);
    if (writesFileToStdout(request))
        return;
    printEdges(concordance, explanation);
    if (request.list)
        printStrays(*reference, strays);
}

} // namespace regraft::cli
