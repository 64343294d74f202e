#include "engine/sets/split_catalogue.h"

#include "engine/base/hash.h"

namespace regraft {

SplitCatalogue::SplitCatalogue(TaxonId taxa)
    : taxa_(taxa), index_(taxa), entries_(taxa), firstPart_(taxa + 1) {}

bool SplitCatalogue::isRun(Id split, Run run) {
    if (entries_[split].size != run.size())
        return false;
    // Equally many taxa, all within the run. A part that this tree has too needs no closer look.
    pending_.assign(1, split);
    while (!pending_.empty()) {
        const std::span<const Id> within = parts(pending_.back());
        pending_.pop_back();
        for (const Id part : within) {
            const Entry& entry = entries_[part];
            if (entry.lastTree != trees_)
                pending_.push_back(part);
            else if (entry.begin < run.begin || entry.begin + entry.size > run.end)
                return false;
        }
    }
    return true;
}

std::vector<SplitCatalogue::Id> SplitCatalogue::add(const SplitList& list) {
    ++trees_;
    order_ = list.order;
    sumBefore_.assign(list.size() + 1, 0);
    for (TaxonId position = 0; position < list.size(); ++position) {
        entries_[list.order[position]] = {1, 0, trees_, position};
        sumBefore_[position + 1] = sumBefore_[position] + scrambled(list.order[position]);
    }
    std::vector<Id> largestAt = list.order;
    std::vector<Id> ids;
    ids.reserve(list.runs.size());
    for (const Run run : list.runs) {
        std::uint64_t key = sumBefore_[run.end] - sumBefore_[run.begin];
        Id split = taxa_ + index_.add(key);
        while (split != end() && !isRun(split, run))
            split = taxa_ + index_.add(key = scrambled(key));
        if (split == end()) {
            for (TaxonId at = run.begin; at < run.end; at += size(largestAt[at]))
                parts_.push_back(largestAt[at]);
            firstPart_.push_back(parts_.size());
            entries_.emplace_back();
        }
        entries_[split] = {run.size(), entries_[split].count + 1, trees_, run.begin};
        ids.push_back(largestAt[run.begin] = split);
    }
    return ids;
}

std::vector<SplitCatalogue::Id> SplitCatalogue::idsOfEdges(const Tree& tree,
                                                           std::span<const TaxonId> taxonOf) const {
    // In the tree's list, the side without the anchor is a run, and so is known by its extent.
    std::vector<Extent> below(tree.size());
    std::vector<Extent> before(tree.size() + 1);
    std::vector<Extent> from(tree.size() + 1);
    for (NodeId node = 0; node < tree.size(); ++node) {
        if (const TaxonId taxon = taxonOf[node]; taxon != noTaxon)
            below[node] = {entries_[taxon].begin, entries_[taxon].begin, 1};
        before[node + 1] = before[node] + below[node];
    }
    for (NodeId node = tree.size(); node-- > 0;)
        from[node] = from[node + 1] + below[node];
    std::vector<Id> ids(tree.size(), noNode);
    for (NodeId node = tree.size(); node-- > 1;) {
        below[tree.parent(node)] = below[tree.parent(node)] + below[node];
        const Extent side =
            below[node].lowest > 0 ? below[node] : before[node] + from[tree.subtreeEnd(node)];
        if (side.count == 0 || below[node].count == 0)
            continue;
        if (side.count == 1 || side.count + 1 == taxa_) {
            ids[node] = side.count == 1 ? order_[side.lowest] : 0;
            continue;
        }
        std::uint64_t key = sumBefore_[side.highest + 1] - sumBefore_[side.lowest];
        for (Id split = 0;; key = scrambled(key)) {
            const Entry& entry = entries_[split = taxa_ + index_.find(key)];
            if (entry.lastTree == trees_ && entry.begin == side.lowest &&
                entry.size == side.count) {
                ids[node] = split;
                break;
            }
        }
    }
    return ids;
}

} // namespace regraft
