#include "engine/base/error.h"
#include "engine/io/guesses/guesses.h"
#include "engine/io/newick/syntax.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

#include <map>

// Extended Newick writes a node with several parents once under each, with one tag such as #H1.
// See "Extended Newick: it is time for a standard representation of phylogenetic networks" by
// Cardona, Rosselló and Valiente.
namespace regraft::io {
namespace {

struct Hybrid {
    std::vector<NodeId> copies;
    NodeId full = noNode; ///< The copy that has the children, or else the name.
};

std::string_view stemOf(const Tree& tree, NodeId node) {
    return trimmed(tree.name(node).substr(0, hybridTagStart(tree.name(node))));
}

/// PAML's `#1` recurs too, but on clades and leaves that are each their own.
NodeId fullCopy(const Tree& tree, std::string_view tag, const std::vector<NodeId>& copies) {
    const NodeId full = std::ranges::max(copies, {}, [&](NodeId node) {
        return std::pair(!tree.isLeaf(node), !stemOf(tree, node).empty());
    });
    const auto standsForFull = [&](NodeId node) {
        const std::string_view stem = stemOf(tree, node);
        return node == full ||
               (tree.isLeaf(node) && (stem.empty() || (stem == stemOf(tree, full) &&
                                                       (isLetter(tag[1]) || !tree.isLeaf(full)))));
    };
    const bool isEmpty = tree.isLeaf(full) && stemOf(tree, full).empty();
    return copies.size() > 1 && full != 0 && !isEmpty && std::ranges::all_of(copies, standsForFull)
               ? full
               : noNode;
}

std::vector<Hybrid> hybridsOf(const Tree& tree) {
    std::map<std::string_view, std::vector<NodeId>> byTag;
    for (NodeId node = 0; node < tree.size(); ++node)
        if (const std::size_t start = hybridTagStart(tree.name(node));
            start != notFound && !tree.isNameQuoted(node))
            byTag[tree.name(node).substr(start)].push_back(node);
    std::vector<Hybrid> hybrids;
    for (auto& [tag, copies] : byTag)
        if (const NodeId full = fullCopy(tree, tag, copies); full != noNode)
            hybrids.push_back({std::move(copies), full});
    return hybrids;
}

/// The copy that inherits most; of equals, the full one.
NodeId majorCopy(const Tree& tree, const Hybrid& hybrid) {
    const auto share = [&](NodeId node) { return parseNumber(tree.annotation(node, gammaKey)); };
    double unclaimed = 1;
    for (const NodeId node : hybrid.copies)
        unclaimed -= share(node).value_or(0);
    return std::ranges::max(hybrid.copies, {}, [&](NodeId node) {
        return std::pair(share(node).value_or(unclaimed), node == hybrid.full);
    });
}

/// `contentOf` is the node whose name and children each place gets, or noNode to drop it.
Tree majorTree(const Tree& tree, const std::vector<NodeId>& contentOf,
               const std::vector<bool>& isHybrid) {
    TreeBuilder builder(tree);
    std::vector<bool> isTaxon;
    std::vector<std::pair<NodeId, NodeId>> waiting{{0, noNode}};
    std::vector<double> supports;
    while (!waiting.empty()) {
        const auto [place, parent] = waiting.back();
        waiting.pop_back();
        const NodeId content = contentOf[place];
        const NodeId node = builder.add(parent);
        builder.setLength(node, tree.length(place));
        builder.takeLabels(node, place);
        isTaxon.push_back(tree.isLeaf(content));
        if (isHybrid[place]) {
            supports.clear();
            const std::string_view stem = stemOf(tree, content);
            builder.setName(node, tree.isLeaf(content) ? stem : splitInnerLabel(stem, supports));
            if (!supports.empty() && place == content)
                builder.setSupports(node, supports);
            // These would rename the clade that now hangs where a mere tag stood.
            std::vector<Annotation> annotations = tree.annotations(place);
            std::erase_if(annotations, [](const Annotation& entry) {
                return entry.key == "label" || entry.key == cladeNameKey;
            });
            builder.setAnnotations(node, annotations);
        }
        const auto first = static_cast<std::ptrdiff_t>(waiting.size());
        for (const NodeId child : tree.children(content))
            if (contentOf[child] != noNode)
                waiting.emplace_back(child, node);
        std::reverse(waiting.begin() + first, waiting.end());
    }
    const auto dropped = static_cast<NodeId>(std::ranges::count(contentOf, noNode));
    if (builder.size() + dropped != tree.size() || std::ranges::count(isTaxon, true) == 0)
        throw Error(Message::tr("a hybrid node of this network is its own ancestor"));
    return restrictTo(std::move(builder).finish(), isTaxon);
}

} // namespace

bool seemsANetwork(const Tree& tree) {
    return !hybridsOf(tree).empty();
}

void takeMajorTree(WrittenTree& read) {
    const Tree& tree = read.tree;
    const std::vector<Hybrid> hybrids = hybridsOf(tree);
    if (hybrids.empty())
        return;
    std::vector<NodeId> contentOf(tree.size());
    std::vector<bool> isHybrid(tree.size());
    for (NodeId node = 0; node < tree.size(); ++node)
        contentOf[node] = node;
    for (const Hybrid& hybrid : hybrids) {
        const NodeId major = majorCopy(tree, hybrid);
        for (const NodeId node : hybrid.copies)
            contentOf[node] = node == major ? hybrid.full : noNode;
        isHybrid[major] = true;
    }
    read.tree = majorTree(tree, contentOf, isHybrid);
    read.guesses.majorTree = true;
    read.warnings.push_back(
        Message::tr("this is a network, of which only the major tree is used; hybrid nodes that "
                    "lost their other parents: %1")
            .arg(hybrids.size()));
}

} // namespace regraft::io
