#include "engine/layout/chosen_groups.h"

#include "engine/explain/local_movers.h"
#include "engine/layout/clade_key.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace regraft {
namespace {

/// A tree of the pair from its drawn root.
struct DrawnTree {
    DrawnTree(const IndexedPair& pair, Side which)
        : index(pair), side(which),
          outline(outlineOf(pair.pair->trees[which], pair.roots[which], pair.pair->rooted)) {}

    TaxonSet taxaOf(NodeId node) const {
        return {{index.preferringLeft({side, outline.nodes[node].edge})},
                outline.nodes[node].turned()};
    }
    TaxonId sizeOf(NodeId node) const {
        const auto below =
            static_cast<TaxonId>(index.taxaOf({side, outline.nodes[node].edge}).size());
        return outline.nodes[node].turned() ? index.pair->taxonCount() - below : below;
    }
    /// The largest clades under `top` that both trees have.
    std::vector<NodeId> sharedCladesIn(NodeId top) const {
        std::vector<NodeId> clades;
        for (NodeId node = top + 1; node < outline.end(top);) {
            const bool isShared = index.edges[side].partner[outline.nodes[node].edge] != noNode;
            if (isShared)
                clades.push_back(node);
            node = isShared ? outline.end(node) : node + 1;
        }
        return clades;
    }

    const IndexedPair& index;
    Side side;
    Outline outline;
};

/// Sizes and nodes, the largest first.
using Clades = std::set<std::pair<TaxonId, NodeId>, std::greater<>>;

TaxonId taxaWithRows(const Clades& clades) {
    TaxonId taxa = 0;
    auto clade = clades.begin();
    for (std::size_t row = 0; row < std::min(clades.size(), mostRowsOfGroups); ++row)
        taxa += clade++->first;
    return taxa;
}

/// Past the rows that there are, a clade is opened only if it hides much of the tree, and if the
/// small clades that it pushes out hold few taxa.
Clades openedClades(const DrawnTree& tree, NodeId top, TaxonId taxa) {
    Clades clades{{taxa, top}};
    Clades kept;
    for (std::size_t opened = 0; !clades.empty() && opened < 50 * mostRowsOfGroups; ++opened) {
        const auto [size, node] = *clades.begin();
        if (size == 1)
            break;
        const std::vector<NodeId> parts = tree.sharedCladesIn(node);
        const bool fits = clades.size() + kept.size() + parts.size() - 1 <= mostRowsOfGroups;
        const bool isNeeded = clades.size() + kept.size() < 3 || 2 * size > taxa;
        Clades after;
        if (!fits && !isNeeded && 8 * size > taxa) {
            for (const Clades* some : {&clades, &kept})
                after.insert(some->begin(),
                             std::next(some->begin(), static_cast<std::ptrdiff_t>(std::min(
                                                          some->size(), mostRowsOfGroups + 1))));
            after.erase({size, node});
            for (const NodeId part : parts)
                after.emplace(tree.sizeOf(part), part);
        }
        clades.erase(clades.begin());
        if (fits || isNeeded || 5.0 * taxaWithRows(after) >= 4.0 * taxa)
            for (const NodeId part : parts)
                clades.emplace(tree.sizeOf(part), part);
        else
            kept.emplace(size, node);
    }
    clades.merge(kept);
    return clades;
}

std::vector<TaxonId> groupsWithAnyOf(const IndexedPair& index, const LocalTrees& local,
                                     const TaxonSet& taxa) {
    std::set<TaxonId> groups;
    std::vector<TaxonId> scratch;
    for (const std::span<const TaxonId> stretch : index.stretchesOf(taxa, scratch))
        for (const TaxonId taxon : stretch)
            groups.insert(local.groupHolding(Side::Left, index.pair->trees.left.leafOf[taxon]));
    return {groups.begin(), groups.end()};
}

} // namespace

std::optional<ChosenGroups> backboneGroups(const IndexedPair& index,
                                           const std::optional<TaxonSet>& clade) {
    const TaxonId taxa = clade ? index.sizeOf(*clade) : index.pair->commonLeaves();
    if (taxa < 2)
        return std::nullopt;
    const DrawnTree tree(index, clade ? clade->branches.front().side : Side::Left);
    NodeId top = index.pair->rooted ? 1 : 0;
    for (NodeId node = 1; clade && node < tree.outline.size(); ++node)
        if (tree.outline.nodes[node].edge == clade->branches.front().edge &&
            tree.outline.nodes[node].turned() == clade->complement)
            top = node;

    ChosenGroups chosen{.rooted = index.pair->rooted || clade};
    for (const auto& [size, node] : openedClades(tree, top, taxa)) {
        if (chosen.groups.size() < mostRowsOfGroups) {
            chosen.groups.push_back(tree.taxaOf(node));
        } else {
            ++chosen.omittedGroups;
            chosen.omittedTaxa += size;
        }
    }
    return chosen;
}

ChosenGroups groupsOf(const Disagreements& disagreements, const Disagreement& disagreement,
                      const Progress& progress, const Finding* finding) {
    constexpr std::size_t mostRows = 28;
    constexpr std::size_t mostMovers = 4;
    const std::shared_ptr<const LocalTrees> localTrees =
        disagreements.sharedLocalTrees(disagreement);
    const LocalTrees& local = *localTrees;
    const std::vector<TaxonId>& sizes = local.sizes();
    const bool rooted = disagreements.index().pair->rooted;
    const TaxonId rest = local.restGroup().value_or(noTaxon);

    // The finding's groups, the largest movers with their neighbours, and then the others by size.
    enum Priority { Other, Named, Rest };
    std::vector<Priority> priority(sizes.size(), Other);
    const std::vector<LocalMover> parts = localMovers(local, progress);
    const auto nameLargest = [&](std::vector<TaxonId> some) {
        std::ranges::stable_sort(some, std::greater(), [&](TaxonId group) { return sizes[group]; });
        for (std::size_t at = 0; at < std::min<std::size_t>(some.size(), 2); ++at)
            priority[some[at]] = Named;
    };
    for (std::size_t part = 0; part < std::min(mostMovers, parts.size() - 1); ++part)
        nameLargest(parts[part].groups);
    for (const Side side : bothSides)
        if (parts.size() > 1)
            nameLargest(neighboursOf(parts.front(), local, side));
    if (finding != nullptr)
        for (const TaxonSet& taxa : finding->groups)
            nameLargest(groupsWithAnyOf(disagreements.index(), local, taxa));
    if (rest != noTaxon)
        priority[rest] = Rest;
    std::vector<TaxonId> groups(sizes.size() - (rooted ? 1 : 0));
    std::iota(groups.begin(), groups.end(), rooted ? 1 : 0);
    std::ranges::stable_sort(groups, std::greater(), [&](TaxonId group) {
        return std::pair(priority[group], sizes[group]);
    });

    ChosenGroups chosen{.rooted = rooted};
    for (const TaxonId group : groups) {
        if (chosen.groups.size() == mostRows) {
            ++chosen.omittedGroups;
            chosen.omittedTaxa += sizes[group];
            continue;
        }
        if (group == rest)
            chosen.rest = chosen.groups.size();
        chosen.groups.push_back(local.taxaOf({group}));
    }
    return chosen;
}

std::optional<TaxonSet> cladeWithKey(const IndexedPair& index, CladeKey key) {
    const std::vector<CladeKey> ofTaxa = taxonKeys(*index.pair);
    for (const Side side : bothSides) {
        const DrawnTree tree(index, side);
        const std::vector<CladeKey> keys = cladeKeys(tree.outline, ofTaxa);
        if (const auto found = std::find(keys.begin() + 1, keys.end(), key);
            found != keys.end() && key != keys[0]) {
            const Outline::Node& node = tree.outline.nodes[found - keys.begin()];
            return TaxonSet{{{side, node.edge}}, node.turned()};
        }
    }
    return std::nullopt;
}

std::optional<TaxonSet> smallestCladeHolding(const IndexedPair& index, Side side,
                                             const std::vector<bool>& taxa) {
    const DrawnTree tree(index, side);
    const auto wanted = static_cast<NodeId>(std::count(taxa.begin(), taxa.end(), true));
    std::vector<NodeId> held(tree.outline.size());
    for (NodeId node = tree.outline.size(); node-- > 1;) {
        const Outline::Node& here = tree.outline.nodes[node];
        held[node] += here.taxon != noTaxon && taxa[here.taxon] ? 1 : 0;
        if (held[node] == wanted)
            return tree.sizeOf(node) < index.pair->commonLeaves() ? std::optional(tree.taxaOf(node))
                                                                  : std::nullopt;
        held[here.parent] += held[node];
    }
    return std::nullopt;
}

TaxonSet viewableCladeAround(const IndexedPair& index, TaxonId taxon) {
    const DrawnTree tree(index, Side::Left);
    auto node =
        static_cast<NodeId>(std::ranges::find(tree.outline.nodes, taxon, &Outline::Node::taxon) -
                            tree.outline.nodes.begin());
    for (NodeId above = tree.outline.nodes[node].parent;
         above > 0 && (tree.outline.isLeaf(node) || tree.sizeOf(above) <= mostRowsOfGroups);
         above = tree.outline.nodes[node].parent)
        node = above;
    return tree.taxaOf(node);
}

} // namespace regraft
