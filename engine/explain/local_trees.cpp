#include "engine/explain/local_trees.h"

#include "engine/base/parallel.h"
#include "engine/compare/anchoring.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <numeric>

namespace regraft {
namespace {

std::pair<NodeId, NodeId> orderOf(Sides<NodeId> above) {
    return {above.left, above.right};
}

} // namespace

LocalTrees::LocalTrees(const IndexedPair& index, Sides<std::span<const NodeId>> edges)
    : index_(index), edges_(edges) {
    const std::size_t edgeCount = edges.left.size() + edges.right.size();
    // For a large disagreement, a table of all taxa is quicker than a search for each.
    const bool usesTable = 32 * edgeCount > index.pair->taxonCount();
    Sides<std::vector<NodeId>> aboveTaxon;
    forBothSides(edgeCount, [&](Side side) {
        branches_[side] = branchesUnder(side);
        if (!usesTable)
            return;
        aboveTaxon[side].resize(index.pair->taxonCount());
        for (const NodeId edge : branches_[side])
            for (const TaxonId taxon : index.taxaOf({side, edge}))
                aboveTaxon[side][taxon] = index.tree(side).parent(edge);
    });
    // No edge of the group parts such a branch, so any of its taxa tells where all of them are.
    members_.reserve(branches_.left.size());
    for (const Side side : bothSides) {
        for (const NodeId edge : branches_[side]) {
            const TaxonId taxon = index.taxaOf({side, edge}).front();
            Sides<NodeId> above;
            above[side] = index.tree(side).parent(edge);
            above[opposite(side)] =
                usesTable ? aboveTaxon[opposite(side)][taxon] : edgeAbove(opposite(side), taxon);
            if (side == Side::Left || above.left == 0)
                members_.push_back({above, index.preferringLeft({side, edge})});
        }
    }
    std::ranges::sort(members_, {}, [](const Member& member) {
        return std::pair(orderOf(member.above), member.branch.edge);
    });
    start_ = {0};
    sizes_ = {index.pair->commonLeaves()};
    for (std::size_t at = 0; at < members_.size(); ++at) {
        if (at == 0 || members_[at].above != members_[at - 1].above) {
            start_.push_back(at);
            sizes_.push_back(0);
        }
        const auto size = static_cast<TaxonId>(index.taxaOf(members_[at].branch).size());
        sizes_.back() += size;
        sizes_.front() -= size;
    }
    start_.push_back(members_.size());
}

std::vector<NodeId> LocalTrees::branchesUnder(Side side) const {
    const Tree& tree = index_.tree(side);
    std::vector<NodeId> branches;
    NodeId node = 0;
    NodeId endOfTop = 0; // Of the subtree of the highest edge above `node`.
    const auto addUpTo = [&](NodeId end) {
        for (; node < end; node = tree.subtreeEnd(node))
            branches.push_back(node);
    };
    for (const NodeId edge : edges_[side]) {
        addUpTo(std::min(edge, endOfTop));
        node = edge + 1;
        endOfTop = std::max(endOfTop, tree.subtreeEnd(edge));
    }
    addUpTo(endOfTop);
    return branches;
}

NodeId LocalTrees::edgeAbove(Side side, TaxonId taxon) const {
    const NodeId leaf = index_.pair->trees[side].leafOf[taxon];
    const auto after = std::ranges::upper_bound(branches_[side], leaf);
    return after != branches_[side].begin() && index_.tree(side).contains(after[-1], leaf)
               ? index_.tree(side).parent(after[-1])
               : 0;
}

TaxonSet LocalTrees::taxaOf(const std::vector<TaxonId>& groups) const {
    // What lies outside is usually one side of an edge, and then needs no list of all the rest.
    if (const Branch top{Side::Left, index_.tree(Side::Left).parent(edges_.left.front())};
        groups == std::vector<TaxonId>{0} && !index_.pair->rooted) {
        if (sizes_[0] == 1)
            return {{{Side::Left, anchorLeaf}}};
        if (index_.taxaOf(top).size() + sizes_[0] == index_.pair->taxonCount())
            return {{top}, true};
    }
    TaxonSet set{{}, std::ranges::find(groups, 0) != groups.end()};
    const auto add = [&](TaxonId group) {
        for (std::size_t at = start_[group]; at < start_[group + 1]; ++at)
            set.branches.push_back(members_[at].branch);
    };
    if (!set.complement) {
        std::ranges::for_each(groups, add);
        return set;
    }
    std::vector<bool> chosen(sizes_.size());
    for (const TaxonId group : groups)
        chosen[group] = true;
    for (TaxonId group = 1; group < sizes_.size(); ++group)
        if (!chosen[group])
            add(group);
    return set;
}

AnchoredTree LocalTrees::tree(Side side) const {
    std::vector<TaxonId> all(sizes_.size());
    std::iota(all.begin(), all.end(), 0);
    return treeOf(side, all);
}

AnchoredTree LocalTrees::treeOf(Side side, std::span<const TaxonId> groups,
                                const std::function<bool(NodeId)>& keepsEdge) const {
    std::vector<std::tuple<NodeId, TaxonId, TaxonId>> byEdge;
    byEdge.reserve(groups.size());
    for (TaxonId taxon = 0; taxon < groups.size(); ++taxon)
        byEdge.emplace_back(edgesAbove(groups[taxon])[side], groups[taxon], taxon);
    std::ranges::sort(byEdge);

    const Tree& whole = index_.tree(side);
    TreeBuilder builder;
    std::vector<TaxonId> taxa;
    std::vector<std::pair<NodeId, NodeId>> open{{0, builder.add(noNode)}}; // Edges and their nodes.
    auto next = byEdge.begin();
    const auto addGroupsOn = [&](NodeId edge) {
        for (; next != byEdge.end() && std::get<0>(*next) == edge; ++next)
            builder.setName(builder.add(open.back().second),
                            std::to_string(taxa.emplace_back(std::get<2>(*next))));
    };
    addGroupsOn(0);
    for (const NodeId edge : edges_[side]) {
        if (next == byEdge.end() || !whole.contains(edge, std::get<0>(*next)))
            continue;
        while (!whole.contains(open.back().first, edge))
            open.pop_back();
        if (!keepsEdge || keepsEdge(edge))
            open.emplace_back(edge, builder.add(open.back().second));
        addGroupsOn(edge);
    }
    AnchoredTree local{std::move(builder).finish()};
    assignTaxa(local, taxa);
    return local;
}

std::vector<NodeId> LocalTrees::edgesByNode(Side side, const AnchoredTree& local) const {
    std::vector<NodeId> edges(local.tree.size(), noNode);
    auto next = edges_[side].begin();
    for (NodeId node = 1; node < edges.size(); ++node)
        if (!local.tree.isLeaf(node))
            edges[node] = *next++;
    return edges;
}

TaxonId LocalTrees::groupHolding(Side side, NodeId edge) const {
    if (index_.tree(side).contains(edge, edges_[side].front()))
        return 0;
    const TaxonId taxon = index_.taxaOf({side, edge}).front();
    const std::pair above(edgeAbove(Side::Left, taxon), edgeAbove(Side::Right, taxon));
    if (above == std::pair(0U, 0U))
        return 0;
    const auto member = std::ranges::lower_bound(
        members_, above, {}, [](const Member& each) { return orderOf(each.above); });
    return static_cast<TaxonId>(
        std::lower_bound(start_.begin() + 1, start_.end(),
                         static_cast<std::size_t>(member - members_.begin())) -
        start_.begin());
}

RootPlace LocalTrees::rootIn(Side side, const AnchoredTree& local) const {
    const RootPlace root = index_.roots[side];
    const Tree& whole = index_.tree(side);
    const std::vector<NodeId> edges = edgesByNode(side, local);
    const auto nodeOf = [&](NodeId edge) {
        return static_cast<NodeId>(std::ranges::find(edges, edge) - edges.begin());
    };
    const auto isOwn = [&](NodeId edge) { return std::ranges::binary_search(edges_[side], edge); };
    if (isOwn(root.edge))
        return {nodeOf(root.edge), root.fraction};
    const NodeId node = !root.isAtNode() || index_.pair->rooted ? noNode
                        : root.fraction == 0                    ? root.edge
                                                                : whole.parent(root.edge);
    if (isOwn(node))
        return {nodeOf(node), 0};
    if (node == whole.parent(edges_[side].front()))
        return {anchorLeaf, 1};
    return {local.leafOf[groupHolding(side, root.edge)], 0.5};
}

std::optional<TaxonId> LocalTrees::restGroup() const {
    const AnchoredTree left = tree(Side::Left);
    const RootPlace root = rootIn(Side::Left, left);
    if (root.isAtNode() || left.taxonOf[root.edge] == noTaxon)
        return std::nullopt;
    return left.taxonOf[root.edge];
}

std::optional<TaxonId> LocalTrees::groupAtRoot() const {
    const NodeId root = index_.roots.left.edge;
    if (std::ranges::binary_search(edges_.left, root))
        return std::nullopt;
    return groupHolding(Side::Left, root);
}

} // namespace regraft
