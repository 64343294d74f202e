#pragma once

#include "engine/explain/names/extremes.h"

namespace regraft::naming {

/// Chooses the members that stand for a group, by the alphabetical order of their labels.
class Spans {
public:
    explicit Spans(const IndexedPair& index)
        : index_(&index), extremes_(index, {index.pair.get()}) {}

    /// At most `count`, in order. Takes time in proportion to the group's size.
    std::vector<TaxonId> firstOf(const Members& members, std::size_t count) const;
    /// For a clade, two members whose last common ancestor it is in each tree that has it, so that
    /// nested clades get different pairs. For another set, its first member and its last.
    std::array<TaxonId, 2> spanOf(const Members& members) const;

private:
    struct Label {
        std::string_view text;
        TaxonId taxon = noTaxon;

        bool operator<(const Label& other) const;
    };
    struct LabelOf {
        const MatchedPair* pair;

        Label operator()(Side side, TaxonId taxon) const {
            return {pair->trees[pair->linking == Linking::None ? side : Side::Left].label(taxon),
                    taxon};
        }
    };

    /// The clade without the one of its main branches that holds `taxon`.
    std::vector<Stretch> otherBranches(Clade clade, TaxonId taxon) const;

    const IndexedPair* index_;
    Extremes<LabelOf> extremes_;
};

} // namespace regraft::naming
