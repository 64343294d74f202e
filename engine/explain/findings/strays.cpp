#include "engine/explain/findings/strays.h"

#include "engine/base/hash.h"
#include "engine/base/key_index.h"
#include "engine/base/parallel.h"
#include "engine/explain/names/wording.h"

#include <algorithm>

namespace regraft {
namespace {

constexpr TaxonId mostTaxaOfStray = 3;
constexpr NodeId leastFallOfStray = 6;

/// Removing a clade lowers the distance in three ways. Two edges that only one tree has may become
/// one split. The two edges beside the clade merge in each tree. And its own edges go.
class FallCounter {
public:
    FallCounter(const IndexedPair& index, const Progress& progress) : index_(index) {
        Sides<std::vector<std::uint64_t>> differences;
        forBothSides(index.pair->taxonCount(), [&](Side side) {
            sumBefore_[side].reserve(index.inOrder[side].size() + 1);
            sumBefore_[side].push_back(0);
            for (const TaxonId taxon : index.inOrder[side])
                sumBefore_[side].push_back(sumBefore_[side].back() + scrambled(taxon));
        });
        progress.throwIfCancelled();
        forBothSides(index.pair->taxonCount(),
                     [&](Side side) { differences[side] = smallDifferences(side); });
        for (const Side side : bothSides) {
            for (const std::uint64_t key : differences[side]) {
                if (clades_.add(key) == nearMatches_.size())
                    nearMatches_.push_back(0);
                ++nearMatches_[clades_.find(key)];
            }
        }
    }

    /// For the clade below a shared edge of the left tree.
    NodeId fallBelow(NodeId edge) const {
        const KeyIndex::Number number = clades_.find(keyOf({Side::Left, edge}));
        // The other two ways give at most 4.
        if (number == KeyIndex::none)
            return 0;
        NodeId fall = 2 * nearMatches_[number];
        for (const Side side : bothSides) {
            const NodeId own = side == Side::Left ? edge : index_.edges.left.partner[edge];
            fall += mergedAt(side, index_.tree(side).parent(own), own) +
                    differingIn(side, own, index_.tree(side).subtreeEnd(own));
        }
        return fall;
    }

    /// For all that lies outside a node that both trees have; for node 0, the anchor.
    NodeId fallOutside(NodeId node) const {
        NodeId fall = 0;
        for (const Side side : bothSides) {
            const NodeId own = side == Side::Left ? node : index_.edges.left.partner[node];
            const Tree& tree = index_.tree(side);
            fall += 2 * complementsBelow({side, own}) +
                    mergedAt(side, own, node == 0 ? anchorLeaf : own) + differingIn(side, 0, own) +
                    differingIn(side, tree.subtreeEnd(own), tree.size());
        }
        return fall;
    }

    TaxonId sizeOf(Branch branch) const {
        return static_cast<TaxonId>(index_.taxaOf(branch).size());
    }
    bool differs(Branch branch) const {
        return index_.edges[branch.side].partner[branch.edge] == noNode;
    }
    NodeId differingIn(Side side, NodeId first, NodeId end) const {
        const std::vector<NodeId>& partner = index_.edges[side].partner;
        return static_cast<NodeId>(
            std::count(partner.begin() + first, partner.begin() + end, noNode));
    }

private:
    std::uint64_t keyOf(Branch branch) const {
        const std::vector<NodeId>& before = index_.before[branch.side];
        return sumBefore_[branch.side][before[index_.tree(branch.side).subtreeEnd(branch.edge)]] -
               sumBefore_[branch.side][before[branch.edge]];
    }

    /// The keys of the few taxa by which an edge of the other tree exceeds one on `side`.
    std::vector<std::uint64_t> smallDifferences(Side side) const {
        std::vector<std::uint64_t> keys;
        const Tree& other = index_.tree(opposite(side));
        for (NodeId edge = 1; edge < index_.tree(side).size(); ++edge) {
            if (!differs({side, edge}))
                continue;
            const TaxonId largest = sizeOf({side, edge}) + mostTaxaOfStray;
            for (Branch above{opposite(side), index_.covers[side][edge]};
                 above.edge != 0 && sizeOf(above) <= largest; above.edge = other.parent(above.edge))
                if (differs(above))
                    keys.push_back(keyOf(above) - keyOf({side, edge}));
        }
        return keys;
    }

    /// Without what lies outside `top`, two edges are one split if each has just the taxa that the
    /// other lacks. Counts these pairs where the larger edge is in the tree of `top`.
    NodeId complementsBelow(Branch top) const {
        const Side side = top.side;
        const Tree& tree = index_.tree(side);
        const std::uint64_t key = keyOf(top) - (top.edge == 0 ? scrambled(anchorTaxon) : 0);
        const TaxonId size = sizeOf(top) - (top.edge == 0 ? 1 : 0);
        // The larger edges lie on one path, so their sizes differ. A tie counts for the left tree.
        const TaxonId mostLacking = (side == Side::Left ? size : size - 1) / 2;
        std::vector<std::uint64_t> lackingBySize;
        for (Branch large{side, top.edge + 1}; large.edge < tree.subtreeEnd(top.edge);) {
            const TaxonId lacking = size - sizeOf(large);
            if (lacking <= mostLacking && differs(large)) {
                lackingBySize.resize(lacking + 1);
                lackingBySize.back() = key - keyOf(large);
            }
            large.edge = lacking <= mostLacking ? large.edge + 1 : tree.subtreeEnd(large.edge);
        }
        NodeId pairs = 0;
        for (Branch small{opposite(side), 1}; small.edge < index_.tree(small.side).size();
             ++small.edge)
            if (differs(small) && sizeOf(small) < lackingBySize.size() &&
                lackingBySize[sizeOf(small)] == keyOf(small))
                ++pairs;
        return pairs;
    }

    /// 1 if `node` has just two edges besides `removed`, and the other tree lacks either.
    NodeId mergedAt(Side side, NodeId node, NodeId removed) const {
        NodeId others = node != 0 && node != removed ? 1 : 0;
        bool anyDiffers = others == 1 && differs({side, node});
        for (const NodeId child : index_.tree(side).children(node)) {
            if (child == removed)
                continue;
            if (++others > 2)
                return 0;
            anyDiffers = anyDiffers || differs({side, child});
        }
        return anyDiffers ? 1 : 0;
    }

    const IndexedPair& index_;
    Sides<std::vector<std::uint64_t>> sumBefore_; ///< Of the hashes of the taxa, in leaf order.
    KeyIndex clades_{0};
    std::vector<NodeId> nearMatches_; ///< By clade: the pairs of edges that differ by it alone.
};

} // namespace

std::vector<Stray> straysOf(const IndexedPair& index, const Progress& progress) {
    std::vector<Stray> strays;
    if (index.pair->hasRepeatedNames())
        return strays;
    const FallCounter counter(index, progress);
    const NodeId rf = counter.differingIn(Side::Left, 0, index.tree(Side::Left).size()) +
                      counter.differingIn(Side::Right, 0, index.tree(Side::Right).size());
    const auto offer = [&](Branch branch, bool isOuter, NodeId fall) {
        if (fall >= leastFallOfStray)
            strays.push_back({{{branch}, isOuter}, fall, rf - fall});
    };
    const bool anchorIsTaxon = !index.pair->rooted;
    if (anchorIsTaxon)
        offer({Side::Left, anchorLeaf}, false, counter.fallOutside(0));
    progress.throwIfCancelled();
    for (Branch branch{Side::Left, anchorLeaf + 1}; branch.edge < index.tree(Side::Left).size();
         ++branch.edge) {
        if (counter.differs(branch))
            continue;
        if (const TaxonId size = counter.sizeOf(branch); size <= mostTaxaOfStray)
            offer(branch, false, counter.fallBelow(branch.edge));
        else if (anchorIsTaxon && size + mostTaxaOfStray >= index.pair->taxonCount())
            offer(branch, true, counter.fallOutside(branch.edge));
    }
    std::ranges::stable_sort(strays, std::greater(), &Stray::fall);
    return strays;
}

Message describe(const Stray& stray, const GroupNames& names) {
    return Message::tr("%1 alone accounts for %2 differing branches")
        .arg(names.withSize(stray.taxa))
        .arg(naming::countInWords(stray.fall));
}

Message summaryOfStrays(const IndexedPair& index, std::span<const Stray> strays) {
    TaxonId taxa = 0;
    for (const Stray& stray : strays)
        taxa += index.sizeOf(stray.taxa);
    return taxa == 1
               ? Message::tr("1 taxon lies far apart in the trees")
               : Message::tr("%1 taxa lie far apart in the trees").arg(naming::countInWords(taxa));
}

} // namespace regraft
