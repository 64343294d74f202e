#include "engine/layout/outline.h"

#include <algorithm>

namespace regraft {

Outline outlineOf(const AnchoredTree& anchoredTree, RootPlace root, bool rooted) {
    const Tree& tree = anchoredTree.tree;
    Outline outline{{}, root};
    std::vector<Outline::Node>& nodes = outline.nodes;
    const NodeId total = rooted ? tree.size() : tree.size() + 1;
    nodes.reserve(total);
    nodes.push_back({.size = total});

    const auto addSubtree = [&](NodeId top, NodeId parent) {
        const NodeId first = outline.size();
        for (NodeId node = top; node < tree.subtreeEnd(top); ++node)
            nodes.push_back({node == top ? parent : tree.parent(node) - top + first,
                             tree.subtreeEnd(node) - node, node, node, anchoredTree.taxonOf[node]});
    };
    if (!rooted)
        addSubtree(root.edge, 0);
    NodeId above = 0;
    for (NodeId from = root.edge; from != 0; from = tree.parent(from)) {
        const NodeId here = outline.size();
        nodes.push_back({above, total - here, tree.parent(from), from});
        for (const NodeId child : tree.children(tree.parent(from)))
            if (child != from)
                addSubtree(child, here);
        above = here;
    }
    return outline;
}

Outline sortedBy(const Outline& outline, const std::vector<double>& key) {
    Outline sorted{std::vector<Outline::Node>(outline.size()), outline.root};
    std::vector<NodeId> position(outline.size());
    std::vector<std::pair<double, NodeId>> children;
    for (NodeId node = 0; node < outline.size(); ++node) {
        Outline::Node& copy = sorted.nodes[position[node]] = outline.nodes[node];
        if (node > 0)
            copy.parent = position[copy.parent];
        children.clear();
        for (NodeId child = node + 1; child < outline.end(node); child = outline.end(child))
            children.emplace_back(key[child], child);
        if (children.size() > 2)
            std::ranges::sort(children);
        else if (children.size() == 2 && children[1] < children[0])
            std::swap(children[0], children[1]);
        NodeId next = position[node] + 1;
        for (const auto& [unused, child] : children) {
            position[child] = next;
            next += outline.nodes[child].size;
        }
    }
    return sorted;
}

Outline ladderised(const Outline& outline, bool smallFirst) {
    // The lowest taxon breaks ties, so the order does not depend on how the tree was written.
    const std::vector<NodeId> counts = taxonCounts(outline);
    std::vector<double> key(outline.size());
    std::vector<TaxonId> lowest(outline.size(), noTaxon);
    for (NodeId node = outline.size(); node-- > 1;) {
        const Outline::Node& here = outline.nodes[node];
        lowest[node] = std::min(lowest[node], here.taxon);
        lowest[here.parent] = std::min(lowest[here.parent], lowest[node]);
        key[node] = (smallFirst ? 1.0 : -1.0) * counts[node] + lowest[node] / (2.0 * counts[0] + 2);
    }
    return sortedBy(outline, key);
}

Ranks ranksOf(const Outline& outline, TaxonId taxonCount) {
    Ranks ranks(taxonCount);
    NodeId next = 0;
    for (const Outline::Node& node : outline.nodes)
        if (node.taxon != noTaxon)
            ranks[node.taxon] = next++;
    return ranks;
}

std::vector<NodeId> taxonCounts(const Outline& outline) {
    std::vector<NodeId> counts(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        counts[node] += outline.nodes[node].taxon != noTaxon ? 1 : 0;
        counts[outline.nodes[node].parent] += counts[node];
    }
    return counts;
}

std::vector<double> meanRanks(const Outline& outline, const Ranks& ranks) {
    const std::vector<NodeId> counts = taxonCounts(outline);
    std::vector<double> mean(outline.size());
    for (NodeId node = outline.size(); node-- > 1;) {
        if (const TaxonId taxon = outline.nodes[node].taxon; taxon != noTaxon)
            mean[node] = ranks[taxon];
        mean[outline.nodes[node].parent] += mean[node];
    }
    for (NodeId node = 0; node < outline.size(); ++node)
        mean[node] =
            counts[node] > 0 ? mean[node] / counts[node] : mean[outline.nodes[node].parent];
    return mean;
}

} // namespace regraft
