#pragma once

#include "engine/explain/taxon_traits.h"

namespace regraft {

/// How one tree treats the taxa with one value of a trait.
struct GroupStanding {
    enum Status { Monophyletic, Unresolved, NotMonophyletic };

    Status status = Monophyletic;
    TaxonId parts = 1;       ///< The largest clades that hold only its taxa.
    TaxonId largestPart = 0; ///< Its taxa.

    /// "monophyletic", "unresolved" or "3 parts (96%)", with the share of the group's `taxa` that
    /// its largest part holds.
    Message inWords(TaxonId taxa) const;
    /// As tables and JSON spell it.
    std::string_view statusName() const {
        return status == Monophyletic ? "monophyletic"
               : status == Unresolved ? "unresolved"
                                      : "split";
    }
};

struct TraitGroup {
    ValueId value = 0;
    TaxonId taxa = 0;
    Sides<GroupStanding> standing;

    bool differs() const {
        return (standing.left.status == GroupStanding::Monophyletic) !=
               (standing.right.status == GroupStanding::Monophyletic);
    }
};

/// The values that two taxa or more have: first those that are monophyletic in just one tree, then
/// in neither, each by size. Taxa without a value are passed over. In an unrooted pair, a group is
/// monophyletic if an edge parts it from the rest. O(n).
std::vector<TraitGroup> monophylyOf(const MatchedPair& pair, const Trait& trait);

/// A table with a header line, safe to open in a spreadsheet.
std::string monophylyAsTsv(const Trait& trait, const std::vector<TraitGroup>& groups);

} // namespace regraft
