#pragma once

#include "engine/explain/names/members.h"
#include "engine/explain/taxon_traits.h"

namespace regraft::naming {

/// How many members of a group have one value of a trait.
struct ValueCount {
    ValueId value = noValue;
    TaxonId count = 0;
};

/// A trait, with what it takes to count its values in a large group without visiting each member.
class CountedTrait {
public:
    CountedTrait(const IndexedPair& index, Trait trait);

    const Trait& trait() const { return trait_; }
    /// noValue also for a value such as "unknown".
    ValueId valueOf(TaxonId taxon) const { return valueOf_[taxon]; }
    TaxonId sizeOf(ValueId value) const {
        return start_[slotOf(value) + 1] - start_[slotOf(value)];
    }
    TaxonId someTaxonWith(ValueId value) const {
        return index_->inOrder.left[places_.left[start_[value]]];
    }
    std::size_t usedValues() const { return usedValues_; }
    /// How well taxa with one value stay together in the trees: 0 by chance, 1 at the most.
    double clustering() const { return clustering_; }

    TaxonId count(ValueId value, const Members& members) const;
    /// The commonest first. All the values if there are at most `few`, with noValue as one of them;
    /// otherwise the commonest alone.
    std::vector<ValueCount> tally(const Members& members, std::size_t few) const;

private:
    std::size_t slotOf(ValueId value) const { return value == noValue ? start_.size() - 2 : value; }
    TaxonId count(ValueId value, Stretch stretch) const;
    std::vector<ValueCount> sampled(const Members& members) const;
    ValueId valueBeyond(const std::vector<ValueCount>& known, const Members& members) const;

    const IndexedPair* index_;
    Trait trait_;
    std::vector<ValueId> valueOf_;
    std::vector<TaxonId>
        start_; ///< Of each value's part of `places_`; then noValue's, and the end.
    Sides<std::vector<TaxonId>> places_; ///< In the order of each tree's leaves.
    std::size_t usedValues_ = 0;
    double clustering_ = 0;
};

} // namespace regraft::naming
