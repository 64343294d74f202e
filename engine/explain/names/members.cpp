#include "engine/explain/names/members.h"

#include "engine/base/hash.h"
#include "engine/base/parallel.h"

#include <algorithm>

namespace regraft::naming {
namespace {

Members tidied(const IndexedPair& index, std::vector<Stretch> stretches) {
    Members members;
    for (Stretch& stretch : stretches) {
        if (index.pair->rooted && stretch.first == 0 && stretch.end > 0)
            stretch.first = 1;
        members.size += stretch.size();
    }
    std::erase_if(stretches, [](Stretch stretch) { return stretch.size() == 0; });
    members.stretches = std::move(stretches);
    return members;
}

} // namespace

Stretch stretchOf(const IndexedPair& index, Branch branch) {
    const std::vector<NodeId>& before = index.before[branch.side];
    return {branch.side, before[branch.edge],
            before[index.tree(branch.side).subtreeEnd(branch.edge)]};
}

std::span<const TaxonId> taxaIn(const IndexedPair& index, Stretch stretch) {
    return std::span(index.inOrder[stretch.side]).subspan(stretch.first, stretch.size());
}

std::vector<Stretch> gapsBetween(std::vector<Stretch> stretches, Stretch whole) {
    std::ranges::sort(stretches, {}, &Stretch::first);
    std::vector<Stretch> gaps{whole};
    for (const Stretch stretch : stretches) {
        gaps.back().end = stretch.first;
        gaps.push_back({whole.side, stretch.end, whole.end});
    }
    return gaps;
}

Sides<Clade> inBothTrees(const IndexedPair& index, Clade clade) {
    const auto [side, edge] = clade.branch;
    Sides<Clade> clades;
    clades[side] = clade;
    clades[opposite(side)] = {{opposite(side), index.edges[side].partner[edge]}, clade.outer};
    return clades;
}

StretchSums::StretchSums(const IndexedPair& index,
                         const std::function<std::uint64_t(TaxonId)>& termOf) {
    forBothSides(index.pair->taxonCount(), [&](Side side) {
        std::vector<std::uint64_t>& sums = before_[side];
        sums.reserve(index.inOrder[side].size() + 1);
        sums.push_back(0);
        for (const TaxonId taxon : index.inOrder[side])
            sums.push_back(sums.back() + termOf(taxon));
    });
}

std::uint64_t StretchSums::of(const Members& members) const {
    std::uint64_t sum = 0;
    for (const Stretch stretch : members.stretches)
        sum += of(stretch);
    return sum;
}

MemberFinder::Table::Table(const IndexedPair& index)
    : sums(index, [](TaxonId taxon) { return scrambled(taxon); }),
      numbers(index.pair->taxonCount()) {
    for (const Side side : bothSides) {
        const Tree& tree = index.tree(side);
        for (NodeId edge = 1; edge < tree.size(); ++edge)
            if (!tree.isLeaf(edge) && index.preferringLeft({side, edge}).side == side &&
                numbers.add(sums.of(stretchOf(index, {side, edge}))) == branches.size())
                branches.push_back({side, edge});
    }
}

const MemberFinder::Table& MemberFinder::table() const {
    std::call_once(tableMade_, [this] { table_.emplace(*index_); });
    return *table_;
}

std::optional<Clade> MemberFinder::cladeWithSum(std::uint64_t sum) const {
    const Table& known = table();
    if (const KeyIndex::Number found = known.numbers.find(sum); found != KeyIndex::none)
        return Clade{known.branches[found]};
    if (index_->pair->rooted)
        return {};
    const std::uint64_t rest = known.sums.of({Side::Left, 0, index_->pair->taxonCount()}) - sum;
    if (const KeyIndex::Number found = known.numbers.find(rest); found != KeyIndex::none)
        return Clade{known.branches[found], true};
    return {};
}

Members MemberFinder::of(Clade clade) const {
    // Node 0 has no edge, and holds all taxa.
    if (clade.branch.edge == 0)
        return tidied(*index_, {stretchOf(*index_, clade.branch)});
    std::vector<Stretch> stretches{stretchOf(*index_, clade.branch)};
    if (clade.outer)
        stretches = gapsBetween(std::move(stretches), stretchOf(*index_, {clade.branch.side, 0}));
    if (clade.outer && index_->pair->rooted)
        return of(std::move(stretches));
    Members members = tidied(*index_, std::move(stretches));
    if (!index_->tree(clade.branch.side).isLeaf(clade.branch.edge) || clade.outer)
        members.clade = clade;
    return members;
}

Members MemberFinder::of(const TaxonSet& set) const {
    if (set.branches.size() == 1)
        return of(Clade{set.branches.front(), set.complement});
    std::vector<Stretch> stretches;
    stretches.reserve(set.branches.size());
    for (const Branch branch : set.branches)
        stretches.push_back(stretchOf(*index_, branch));
    if (stretches.empty())
        return set.complement ? of(Clade{{Side::Left, 0}}) : Members();
    const Side side = stretches.front().side;
    // Some edge may have the branches below it, unless they hold the anchor or all but the anchor.
    TaxonId listed = 0;
    for (const Stretch stretch : stretches)
        listed += stretch.size();
    const bool mayBeSubtree = std::ranges::count(stretches, 0U, &Stretch::first) == 0 &&
                              listed + 1 < index_->pair->taxonCount();
    if (set.complement) {
        std::vector<TaxonId> scratch;
        if (std::ranges::any_of(stretches, [&](Stretch each) { return each.side != side; }))
            return of(index_->stretchesOf(set, scratch).front());
        stretches = gapsBetween(std::move(stretches), stretchOf(*index_, {side, 0}));
    }
    if (!mayBeSubtree || (set.complement && index_->pair->rooted))
        return of(std::move(stretches));
    // Common ancestors settle the usual case, which spares the first picture the table.
    const std::optional<Branch> edge = index_->edgeOf(set);
    return edge ? of(Clade{*edge, set.complement}) : tidied(*index_, std::move(stretches));
}

Members MemberFinder::of(std::span<const TaxonId> taxa) const {
    std::uint64_t sum = 0;
    for (const TaxonId taxon : taxa)
        sum += scrambled(taxon);
    if (const std::optional<Clade> clade = cladeWithSum(sum))
        return of(*clade);
    std::vector<TaxonId> places;
    places.reserve(taxa.size());
    for (const TaxonId taxon : taxa)
        places.push_back(index_->before.left[index_->pair->trees.left.leafOf[taxon]]);
    if (!std::ranges::is_sorted(places))
        std::ranges::sort(places);
    std::vector<Stretch> stretches;
    for (const TaxonId place : places) {
        if (stretches.empty() || stretches.back().end < place)
            stretches.push_back({Side::Left, place, place});
        stretches.back().end = place + 1;
    }
    return of(std::move(stretches));
}

Members MemberFinder::of(std::vector<Stretch> stretches) const {
    Members members = tidied(*index_, std::move(stretches));
    if (members.size < 2)
        return members;
    const std::uint64_t sum = table().sums.of(members);
    if (const std::optional<Clade> clade = cladeWithSum(sum))
        return of(*clade);
    if (index_->pair->rooted || members.size + 1 != index_->pair->taxonCount())
        return members;
    // All taxa but one are the outer side of that leaf's edge.
    const std::uint64_t missing = table().sums.of({Side::Left, 0, members.size + 1}) - sum;
    for (TaxonId taxon = 0; taxon <= members.size; ++taxon)
        if (scrambled(taxon) == missing)
            return of(Clade{{Side::Left, index_->pair->trees.left.leafOf[taxon]}, true});
    return members;
}

} // namespace regraft::naming
