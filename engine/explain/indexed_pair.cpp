#include "engine/explain/indexed_pair.h"

#include "engine/base/parallel.h"
#include "engine/compare/splits.h"

#include <algorithm>
#include <utility>

namespace regraft {

IndexedPair::IndexedPair(std::shared_ptr<const MatchedPair> matched, Sides<RootPlace> drawnRoots,
                         const Progress& progress)
    : pair(std::move(matched)), roots(drawnRoots),
      edges(matchSplits(pair->trees.left, pair->trees.right, progress)) {
    forBothSides(pair->taxonCount(), [&](Side side) {
        const AnchoredTree& own = pair->trees[side];
        const AnchoredTree& other = pair->trees[opposite(side)];
        const AncestorIndex& above = ancestors[opposite(side)].emplace(other.tree);
        progress.throwIfCancelled();
        // Only an edge without a partner needs common ancestors.
        std::vector<NodeId>& cover = covers[side] = edges[side].partner;
        for (NodeId node = own.tree.size(); node-- > 1;)
            if (cover[node] == noNode)
                for (const NodeId child : own.tree.children(node))
                    cover[node] = cover[node] == noNode
                                      ? cover[child]
                                      : above.commonAncestor(cover[node], cover[child]);
        before[side] = leavesBefore(own.tree);
        inOrder[side].reserve(pair->taxonCount());
        std::ranges::copy_if(own.taxonOf, std::back_inserter(inOrder[side]),
                             [](TaxonId taxon) { return taxon != noTaxon; });
    });
}

TaxonId IndexedPair::sizeOf(const TaxonSet& set) const {
    std::size_t size = 0;
    for (const Branch branch : set.branches)
        size += taxaOf(branch).size();
    return static_cast<TaxonId>(set.complement ? pair->commonLeaves() - size : size);
}

Branch IndexedPair::preferringLeft(Branch branch) const {
    const NodeId partner = branch.side == Side::Right ? edges.right.partner[branch.edge] : noNode;
    return partner == noNode ? branch : Branch{Side::Left, partner};
}

NodeId IndexedPair::coverOf(const TaxonSet& set, Side side) const {
    NodeId cover = noNode;
    for (const Branch branch : set.branches) {
        const NodeId node = branch.side == side ? branch.edge : covers[branch.side][branch.edge];
        cover = cover == noNode ? node : ancestors[side]->commonAncestor(cover, node);
    }
    return cover;
}

std::optional<Branch> IndexedPair::edgeOf(const TaxonSet& set) const {
    const TaxonId below = set.complement ? pair->commonLeaves() - sizeOf(set) : sizeOf(set);
    for (const Side side : bothSides)
        if (const Branch cover{side, coverOf(set, side)};
            cover.edge != 0 && taxaOf(cover).size() == below)
            return cover;
    return std::nullopt;
}

std::vector<std::span<const TaxonId>>
IndexedPair::stretchesOf(const TaxonSet& set, std::vector<TaxonId>& scratch) const {
    std::vector<std::span<const TaxonId>> stretches;
    for (const Branch branch : set.branches)
        stretches.push_back(taxaOf(branch));
    if (!set.complement)
        return stretches;

    const TaxonId first = pair->rooted ? 1 : 0;
    const Side side = set.branches.front().side;
    if (std::ranges::all_of(set.branches, [&](Branch branch) { return branch.side == side; })) {
        std::ranges::sort(stretches, {},
                          [](std::span<const TaxonId> stretch) { return stretch.data(); });
        std::vector<std::span<const TaxonId>> gaps;
        const TaxonId* from = inOrder[side].data() + first;
        for (const std::span<const TaxonId> stretch : stretches)
            gaps.emplace_back(std::exchange(from, stretch.data() + stretch.size()), stretch.data());
        gaps.emplace_back(from, inOrder[side].data() + inOrder[side].size());
        return gaps;
    }
    std::vector<bool> excluded(pair->taxonCount());
    for (const std::span<const TaxonId> stretch : stretches)
        for (const TaxonId taxon : stretch)
            excluded[taxon] = true;
    scratch.clear();
    for (TaxonId taxon = first; taxon < excluded.size(); ++taxon)
        if (!excluded[taxon])
            scratch.push_back(taxon);
    return {scratch};
}

} // namespace regraft
