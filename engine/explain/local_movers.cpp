#include "engine/explain/local_movers.h"

#include "engine/compare/anchoring.h"
#include "engine/transform/spr/forest.h"
#include "engine/tree/restrict.h"
#include "engine/tree/tree_builder.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace regraft {
namespace {

/// A larger tangle is told by this many of its largest groups.
constexpr std::size_t mostGroups = 1000;

/// A forest weighs clades by their leaves, so each group becomes a few, more for a larger one.
AnchoredTree withWeights(const AnchoredTree& local, const std::vector<TaxonId>& first,
                         const std::vector<TaxonId>& copies) {
    TreeBuilder builder;
    std::vector<NodeId> copyOf(local.tree.size());
    std::vector<TaxonId> taxa;
    std::vector<bool> keep;
    for (NodeId node = 0; node < local.tree.size(); ++node) {
        copyOf[node] = builder.add(node == 0 ? noNode : copyOf[local.tree.parent(node)]);
        keep.push_back(false);
        const TaxonId group = local.taxonOf[node];
        for (TaxonId copy = 0; group != noTaxon && copy < copies[group]; ++copy) {
            builder.add(copyOf[node]);
            keep.push_back(true);
            taxa.push_back(first[group] + copy);
        }
    }
    return anchored(restrictTo(std::move(builder).finish(), keep), taxa, false);
}

} // namespace

std::vector<LocalMover> localMovers(const LocalTrees& local, const Progress& progress) {
    const std::vector<TaxonId>& sizes = local.sizes();
    std::vector<TaxonId> groups(sizes.size());
    std::iota(groups.begin(), groups.end(), 0);
    std::ranges::stable_sort(groups, std::greater(), [&](TaxonId group) { return sizes[group]; });
    const auto root = std::ranges::find(groups, local.groupAtRoot().value_or(groups.front()));
    std::rotate(groups.begin(), root, root + 1);
    if (groups.size() == 4) // In a swap, moving any one group will do.
        return {{{groups[3]}, sizes[groups[3]]},
                {{groups[0], groups[1], groups[2]},
                 sizes[groups[0]] + sizes[groups[1]] + sizes[groups[2]]}};
    groups.resize(std::min(groups.size(), mostGroups));

    std::vector<TaxonId> first;
    std::vector<TaxonId> copies;
    for (const TaxonId group : groups) {
        first.push_back(first.empty() ? 0 : first.back() + copies.back());
        copies.push_back(copies.empty() ? 1 : static_cast<TaxonId>(std::bit_width(sizes[group])));
    }
    const MatchedPair weighted{{withWeights(local.treeOf(Side::Left, groups), first, copies),
                                withWeights(local.treeOf(Side::Right, groups), first, copies)},
                               true};
    progress.throwIfCancelled();
    const spr::AgreementForest forest =
        spr::agreementForest(weighted, {.operation = Operation::Spr, .effort = 0.02});

    std::vector<LocalMover> movers(forest.moves + 1);
    for (std::size_t at = 0; at < groups.size(); ++at) {
        LocalMover& mover = movers[forest.componentOf[first[at]]];
        mover.groups.push_back(groups[at]);
        mover.size += sizes[groups[at]];
    }
    std::rotate(movers.begin(), movers.begin() + 1, movers.end());
    std::erase_if(movers, [](const LocalMover& mover) { return mover.groups.empty(); });
    std::stable_sort(
        movers.begin(), movers.end() - 1,
        [](const LocalMover& one, const LocalMover& other) { return one.size > other.size; });
    return movers;
}

std::vector<TaxonId> neighboursOf(const LocalMover& mover, const LocalTrees& local, Side side) {
    const AnchoredTree anchoredTree = local.tree(side);
    const Tree tree = unanchored(anchoredTree, false, local.rootIn(side, anchoredTree));
    const std::vector<TaxonId> groupOf = taxaOfSource(tree, anchoredTree);
    std::vector<bool> moves(local.sizes().size());
    for (const TaxonId group : mover.groups)
        moves[group] = true;
    std::vector<NodeId> moving;
    for (const NodeId leaf : leavesOf(tree))
        if (moves[groupOf[leaf]])
            moving.push_back(leaf);
    NodeId top = moving.front();
    while (!tree.contains(top, moving.back()))
        top = tree.parent(top);
    top = top == 0 ? 0 : tree.parent(top);

    std::vector<TaxonId> neighbours;
    for (const NodeId child : tree.children(top))
        if (!tree.contains(child, moving.front()) || !tree.contains(child, moving.back()))
            for (NodeId node = child; node < tree.subtreeEnd(child); ++node)
                if (tree.isLeaf(node) && !moves[groupOf[node]])
                    neighbours.push_back(groupOf[node]);
    std::ranges::sort(neighbours);
    return neighbours;
}

} // namespace regraft
