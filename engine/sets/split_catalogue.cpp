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
    std::vector<std::uint64_t> sumBefore(list.size() + 1);
    for (TaxonId position = 0; position < list.size(); ++position) {
        entries_[list.order[position]] = {1, 0, trees_, position};
        sumBefore[position + 1] = sumBefore[position] + scrambled(list.order[position]);
    }
    std::vector<Id> largestAt = list.order;
    std::vector<Id> ids;
    ids.reserve(list.runs.size());
    for (const Run run : list.runs) {
        std::uint64_t key = sumBefore[run.end] - sumBefore[run.begin];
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

} // namespace regraft
