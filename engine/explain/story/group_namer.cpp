#include "engine/explain/story/group_namer.h"

namespace regraft {

GroupNamer::GroupNamer(std::shared_ptr<const GroupNames> names, std::span<const TaxonSet> rows,
                       std::size_t mostPieces)
    : names_(std::move(names)), mostPieces_(mostPieces) {
    for (const TaxonSet& row : rows)
        rows_.push_back(names_->finder().of(row));
}

std::optional<naming::Clade> GroupNamer::cladeOf(std::uint64_t key) const {
    return rows_.empty() ? names_->finder().cladeWithSum(key) : std::nullopt;
}

std::vector<naming::Stretch> GroupNamer::stretchesOf(const story::SplitTracker& tracker,
                                                     story::Part part) const {
    const IndexedPair& index = names_->index();
    std::vector<naming::Stretch> stretches;
    const auto add = [&](const naming::Members& members) {
        stretches.insert(stretches.end(), members.stretches.begin(), members.stretches.end());
    };
    std::size_t pieces = 1;
    for (std::vector<story::Part> open{part}; !open.empty();) {
        const story::Part piece = open.back();
        open.pop_back();
        const TaxonId taxon = tracker.taxon(piece.node);
        if (taxon != noTaxon && !rows_.empty()) {
            add(rows_[taxon]);
        } else if (taxon != noTaxon) {
            stretches.push_back(
                naming::stretchOf(index, {Side::Left, index.pair->trees.left.leafOf[taxon]}));
        } else if (const std::optional<naming::Clade> clade = cladeOf(tracker.sum(piece).hash)) {
            add(names_->finder().of(*clade));
        } else {
            pieces += tracker.degree(piece.node) - (piece.alsoWithout == noNode ? 2 : 3);
            if (pieces > mostPieces_)
                return {};
            tracker.addBranches(piece, open);
        }
    }
    return stretches;
}

void GroupNamer::remember(const story::SplitTracker& tracker, story::Part part) {
    const story::TaxonSum taxa = tracker.sum(part);
    if (taxa.size > 1 && !cladeOf(taxa.hash) && numbers_.add(taxa.hash) == passing_.size())
        passing_.push_back({stretchesOf(tracker, part), tracker.examples(part)});
}

Message GroupNamer::nameOf(const MatchedPair& pair, const TaxonGroup& group) const {
    const naming::MemberFinder& finder = names_->finder();
    if (const std::optional<naming::Clade> clade = cladeOf(group.key))
        return names_->withSize(finder.of(*clade));
    const PassingGroup& passing = passing_[numbers_.find(group.key)];
    return passing.stretches.empty() ? describe(pair, {group.size, passing.examples})
                                     : names_->withSize(finder.of(passing.stretches));
}

} // namespace regraft
