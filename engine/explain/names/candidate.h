#pragma once

#include "engine/compare/matched_pair.h"
#include "engine/explain/names/group_name.h"

#include <optional>

namespace regraft::naming {

/// A name that is true of a group.
struct Candidate {
    GroupName name;
    /// The taxa in both the group and what it is named after, over those in either. It is lowered
    /// for a wording that is harder to read.
    double closeness = 0;

    bool isExact() const { return name.fit == NameFit::Whole && closeness == 1; }
};

/// How a group and a named taxon overlap, in numbers of taxa.
struct Overlap {
    TaxonId both = 0;
    TaxonId group = 0;
    TaxonId taxon = 0;
    TaxonId all = 0; ///< In the pair.
};

/// "Bacilli", "most of Bacilli" or "mainly Bacilli", if one is true and tells the reader something.
/// The first two allow for one taxon in twenty that is missing or foreign.
/// For NameFit::Part the text is the taxon alone, since the caller has to say which part it is.
std::optional<Candidate> namedAfter(Message taxon, NameSource source, Overlap overlap);

/// A plain name beats a qualified one, and any other beats a part. Of equals, `best` stays.
void keepBetter(std::optional<Candidate>& best, std::optional<Candidate> other);

} // namespace regraft::naming
