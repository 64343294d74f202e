#include "engine/explain/findings/tangle.h"

#include "engine/base/parallel.h"

#include <algorithm>
#include <numeric>

namespace regraft::findings {
namespace {

Tangle::Node nodeForEdge(const Tree& tree, NodeId edge, NodeId parent,
                         const std::optional<StrongSupport>& strong) {
    constexpr double moderateShare = 0.75;
    if (!strong)
        return {parent, edge, 0, Firmness::Strong};
    const double support = std::fmax(strong->supportOf(tree, edge), -1.0);
    return {parent, edge, static_cast<float>(support),
            strong->isStrong(support)                  ? Firmness::Strong
            : support >= moderateShare * strong->level ? Firmness::Moderate
                                                       : Firmness::Weak};
}

/// The edges as a tree of their own, in which edge i is node i + 1.
struct EdgeTree {
    EdgeTree(const Tree& tree, std::span<const NodeId> edges)
        : parent(edges.size() + 1), end(edges.size() + 1) {
        for (NodeId node = 1; node < parent.size(); ++node) {
            NodeId above = node - 1;
            while (above > 0 && !tree.contains(edges[above - 1], edges[node - 1]))
                above = parent[above];
            parent[node] = above;
        }
        for (auto node = static_cast<NodeId>(parent.size()); node-- > 0;) {
            end[node] = std::max(end[node], node + 1);
            end[parent[node]] = std::max(end[parent[node]], end[node]);
        }
    }

    std::vector<NodeId> parent;
    std::vector<NodeId> end;
};

/// Fills `nodes`, and returns the one that each node of the EdgeTree became.
std::vector<NodeId> hangFromRoot(const Tree& tree, std::span<const NodeId> edges, RootPlace root,
                                 const std::optional<StrongSupport>& strong,
                                 std::vector<Tangle::Node>& nodes) {
    const EdgeTree own(tree, edges);
    auto start = static_cast<NodeId>(edges.size());
    while (start > 0 && !tree.contains(edges[start - 1], root.edge))
        --start;
    const bool isOnOwnEdge = start > 0 && edges[start - 1] == root.edge;
    if (isOnOwnEdge && root.fraction == 1)
        start = own.parent[start];

    std::vector<NodeId> copyOf(own.parent.size());
    const auto add = [&](NodeId node, NodeId lowerEnd, NodeId parent) {
        copyOf[node] = static_cast<NodeId>(nodes.size());
        nodes.push_back(nodeForEdge(tree, edges[lowerEnd - 1], parent, strong));
    };
    const auto addRange = [&](NodeId first, NodeId end) {
        for (NodeId node = first; node < end; ++node)
            add(node, node, copyOf[own.parent[node]]);
    };
    nodes.reserve(edges.size() + 2);
    nodes.emplace_back();
    if (isOnOwnEdge && !root.isAtNode())
        add(start, start, 0);
    addRange(start + 1, own.end[start]);
    for (NodeId from = start; from != 0; from = own.parent[from]) {
        const NodeId node = own.parent[from];
        add(node, from, from == start ? 0 : copyOf[from]);
        addRange(node + 1, from);
        addRange(own.end[from], own.end[node]);
    }
    return copyOf;
}

void restrictSide(const std::vector<Tangle::Node>& nodes, Side side, Tangle& part) {
    std::vector<NodeId> usedChildren(nodes.size());
    for (const Tangle::Tip& tip : part.tips)
        ++usedChildren[tip.above[side]];
    for (std::size_t node = nodes.size(); node-- > 1;)
        usedChildren[nodes[node].parent] += usedChildren[node] > 0 ? 1 : 0;

    std::vector<NodeId> copyOf(nodes.size());  // Of the node, or else of its lowest kept ancestor.
    std::vector<NodeId> firmest(nodes.size()); // Of the edges down to a node that vanishes; or 0.
    std::vector<Tangle::Node>& kept = part.trees[side];
    kept.reserve(std::min(nodes.size(), part.tips.size() + 1));
    kept.emplace_back();
    const auto strength = [&](NodeId node) {
        return std::pair(nodes[node].firmness, nodes[node].support);
    };
    for (NodeId node = 1; node < nodes.size(); ++node) {
        if (usedChildren[node] == 0)
            continue;
        const NodeId parent = nodes[node].parent;
        const NodeId above = firmest[parent];
        const NodeId best = above != 0 && strength(above) > strength(node) ? above : node;
        if (usedChildren[node] == 1) {
            copyOf[node] = copyOf[parent];
            firmest[node] = best;
        } else {
            copyOf[node] = static_cast<NodeId>(kept.size());
            kept.emplace_back(nodes[best]).parent = copyOf[parent];
        }
    }
    for (Tangle::Tip& tip : part.tips)
        tip.above[side] = copyOf[tip.above[side]];
}

} // namespace

Tangle tangleOf(const IndexedPair& index, Sides<std::span<const NodeId>> edges,
                std::vector<Tangle::Tip> tips, const StrongSupports& strong) {
    Tangle tangle;
    forBothSides(tips.size(), [&](Side side) {
        const std::vector<NodeId> copyOf = hangFromRoot(
            index.tree(side), edges[side], index.roots[side], strong[side], tangle.trees[side]);
        // For many edges, a table of all nodes is quicker than a search for each tip.
        std::vector<NodeId> placeOf(
            32 * edges[side].size() > index.tree(side).size() ? index.tree(side).size() : 0);
        for (NodeId at = 0; at < edges[side].size() && !placeOf.empty(); ++at)
            placeOf[edges[side][at]] = at + 1;
        for (Tangle::Tip& tip : tips)
            tip.above[side] =
                copyOf[placeOf.empty() ? std::ranges::upper_bound(edges[side], tip.above[side]) -
                                             edges[side].begin()
                                       : placeOf[tip.above[side]]];
    });
    std::vector<TaxonId> next(tangle.trees.left.size() + 1);
    for (const Tangle::Tip& tip : tips)
        ++next[tip.above.left + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    tangle.tips.resize(tips.size());
    for (const Tangle::Tip& tip : tips)
        tangle.tips[next[tip.above.left]++] = tip;
    tangle.hasOutgroup =
        index.edges.left.partner[index.roots.left.edge] == index.roots.right.edge ||
        std::ranges::any_of(tangle.tips, [](const Tangle::Tip& tip) {
            return tip.above == Sides<NodeId>{0, 0};
        });
    return tangle;
}

Tangle restricted(const Tangle& tangle, const std::vector<bool>& marks, bool wanted) {
    Tangle part{.hasOutgroup = tangle.hasOutgroup};
    for (std::size_t at = 0; at < marks.size(); ++at)
        if (marks[at] == wanted)
            part.tips.push_back(tangle.tips[at]);
    forBothSides(marks.size(), [&](Side side) { restrictSide(tangle.trees[side], side, part); });
    return part;
}

} // namespace regraft::findings
