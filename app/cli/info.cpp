#include "app/cli/commands.h"
#include "app/cli/edge_list.h"
#include "app/cli/loading.h"
#include "app/cli/output.h"
#include "engine/tree/names.h"
#include "engine/tree/restrict.h"
#include "engine/tree/rooting.h"

#include <algorithm>

namespace regraft::cli {
namespace {

struct Facts {
    Format format = Format::Newick;
    std::size_t trees = 0;
    std::string treeName;
    std::optional<double> totalLength;
    Tree unrooted; ///< Each node but the root is one edge, if there are three leaves or more.
    std::vector<NodeId> innerEdges;
    std::vector<Message> warnings;
    std::vector<SupportSource> supportSources;
};

std::optional<double> totalLength(const Tree& tree) {
    // Whatever lies above the first fork is the root's own length.
    NodeId fork = 0;
    while (!tree.isLeaf(fork) && tree.subtreeEnd(fork + 1) == tree.size())
        ++fork;
    std::optional<double> total;
    for (NodeId node = fork + 1; node < tree.size(); ++node)
        if (tree.hasLength(node))
            total = total.value_or(0) + tree.length(node);
    return total;
}

void warnAboutNames(const Tree& tree, std::vector<Message>& warnings) {
    const NameNumbers numbers = numberNames({tree, Tree()});
    const auto unnamed =
        static_cast<std::size_t>(std::ranges::count(numbers.ofLeaves.left, noNode));
    if (unnamed > 0)
        warnings.push_back(
            Message::verbatim(counted(unnamed, "leaf has", "leaves have") + " no name"));
    if (const std::size_t repeats = tree.leafCount() - unnamed - numbers.count; repeats > 0)
        warnings.push_back(Message::verbatim(counted(repeats, "leaf repeats", "leaves repeat") +
                                             " the name of another"));
}

Facts gatherFacts(const Request& request) {
    const TreeFile file = openFile(request, Side::Left);
    const std::size_t index = request.treeIndex.left.value_or(0);
    ReadTree read = file.read(index);
    Facts facts{.format = file.format(),
                .trees = file.treeCount(),
                .treeName = file.treeName(index),
                .totalLength = totalLength(read.tree),
                .unrooted = withoutUnaryNodes(read.tree),
                .warnings = std::move(read.warnings),
                .supportSources = supportSources(read.tree)};
    warnAboutNames(read.tree, facts.warnings);
    if (facts.unrooted.leafCount() >= 3)
        facts.unrooted = rehungAtLeaf(facts.unrooted, firstLeafByName(facts.unrooted)).tree;
    for (NodeId node = 1; node < facts.unrooted.size(); ++node)
        if (!facts.unrooted.isLeaf(node))
            facts.innerEdges.push_back(node);
    return facts;
}

std::vector<std::string_view> sortedNames(const Tree& tree) {
    std::vector<std::string_view> names;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (tree.isLeaf(node))
            names.push_back(tree.name(node));
    std::ranges::sort(names);
    return names;
}

void writeFacts(JsonWriter& json, const Facts& facts, bool list) {
    json.field("format", formatName(facts.format));
    json.field("trees", facts.trees);
    json.field("tree_name", unlessEmpty(facts.treeName));
    json.field("leaves", facts.unrooted.leafCount());
    json.field("splits", facts.innerEdges.size());
    json.field("total_length", facts.totalLength);
    json.field("warnings", facts.warnings);
    json.key("support_sources").array([&] {
        for (const SupportSource& source : facts.supportSources)
            json.object([&] {
                json.field("id", source.id);
                json.field("edges", source.edges);
                json.field("lowest", source.lowest);
                json.field("highest", source.highest);
                json.field("used", source.automatic);
            });
    });
    if (!list)
        return;
    json.field("names", sortedNames(facts.unrooted));
    const EdgeList edges(facts.unrooted, false);
    json.key("edges").array([&] {
        for (const NodeId edge : facts.innerEdges)
            json.object([&] { edges.writeFields(json, edge); });
    });
}

void printFacts(const Facts& facts, bool list) {
    printField("Format", formatName(facts.format));
    printField("Trees", std::to_string(facts.trees));
    if (!facts.treeName.empty())
        printField("Tree name", facts.treeName);
    printField("Leaves", std::to_string(facts.unrooted.leafCount()));
    printField("Inner edges", std::to_string(facts.innerEdges.size()));
    printField("Total length", facts.totalLength ? readable(*facts.totalLength) : "no lengths");
    for (const SupportSource& source : facts.supportSources)
        if (source.automatic || list)
            printField(source.automatic ? "Supports" : "Other source",
                       source.id + " (" + source.description.text() + ", " +
                           readable(source.lowest) + " to " + readable(source.highest) + ")");
    if (!list)
        return;
    print("\nNames:\n");
    for (const std::string_view name : sortedNames(facts.unrooted))
        print("  " + std::string(name) + '\n');
    print("\nInner edges, each by its smaller side:\n");
    const EdgeList edges(facts.unrooted, false);
    for (const NodeId edge : facts.innerEdges)
        print("  " + edges.describe(edge) + '\n');
}

} // namespace

void runInfo(const Request& request) {
    const Facts facts = gatherFacts(request);
    if (request.json)
        return printJson([&](JsonWriter& json) { writeFacts(json, facts, request.list); });
    printWarnings(facts.warnings);
    printFacts(facts, request.list);
}

} // namespace regraft::cli
