#pragma once

#include "engine/base/key_index.h"
#include "engine/sets/split_list.h"

namespace regraft {

/// Gives equal splits of many trees on the same taxa one number, and counts them. A hash proposes a
/// number, and the parts of the split that first had it then prove it.
class SplitCatalogue {
public:
    /// Single taxa have their own numbers, and splits the higher ones.
    using Id = std::uint32_t;

    explicit SplitCatalogue(TaxonId taxa);

    /// The list has every taxon, and taxon 0 as its anchor. Returns the numbers of its runs.
    std::vector<Id> add(const SplitList& list);

    /// For each node of the tree that was added last, the split or the single taxon that its edge
    /// parts from the rest; noNode if it parts nothing. `taxonOf` is by node.
    std::vector<Id> idsOfEdges(const Tree& tree, std::span<const TaxonId> taxonOf) const;

    Id end() const { return static_cast<Id>(entries_.size()); }
    /// The trees that have it.
    std::uint32_t count(Id split) const { return entries_[split].count; }
    TaxonId size(Id split) const { return entries_[split].size; }
    /// Smaller splits and single taxa that make it up.
    std::span<const Id> parts(Id split) const {
        return std::span(parts_).subspan(firstPart_[split],
                                         firstPart_[split + 1] - firstPart_[split]);
    }

private:
    struct Entry {
        TaxonId size = 1;
        std::uint32_t count = 0;
        std::uint32_t lastTree = 0; ///< The latest that has it, from 1.
        TaxonId begin = 0;          ///< Of its run in that tree.
    };

    bool isRun(Id split, Run run);

    TaxonId taxa_;
    std::uint32_t trees_ = 0;
    KeyIndex index_;
    std::vector<Entry> entries_;
    std::vector<std::size_t> firstPart_;
    std::vector<Id> parts_;
    std::vector<Id> pending_;
    /// Of the tree that was added last: its taxa, and the sums of their keys.
    std::vector<TaxonId> order_;
    std::vector<std::uint64_t> sumBefore_;
};

} // namespace regraft
