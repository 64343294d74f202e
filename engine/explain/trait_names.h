#pragma once

#include "engine/explain/names/candidate.h"
#include "engine/explain/names/counted_trait.h"

namespace regraft {

/// Names a group after the values of a trait, or the genera of the labels, that come closest to
/// being just that group: "Bacilli", "most of Bacilli", "mainly Bacilli" or "Bacilli + Clostridia".
/// Of traits that fit equally well, the one with more values is taken.
class TraitNames {
public:
    /// Uses only the traits whose values tend to stay together in the trees.
    TraitNames(std::shared_ptr<const IndexedPair> index, const std::vector<Trait>& traits,
               const Progress& progress);

    const std::shared_ptr<const IndexedPair>& index() const { return index_; }
    std::optional<naming::Candidate> nameOf(const naming::Members& members) const;
    /// The largest taxon of two or more that holds `member`, lacks `other`, and has at least four
    /// fifths of its leaves in the group.
    std::optional<Message> taxonAround(TaxonId member, TaxonId other,
                                       const naming::Members& members) const;

private:
    Message nameOf(const naming::CountedTrait& column, ValueId value) const;
    std::optional<naming::Candidate> listOf(const naming::CountedTrait& column,
                                            std::vector<naming::ValueCount> counts,
                                            TaxonId size) const;

    std::shared_ptr<const IndexedPair> index_;
    std::vector<naming::CountedTrait> columns_; ///< In order of choice.
};

} // namespace regraft
