#include "engine/explain/names/candidate.h"

#include <tuple>

namespace regraft::naming {

std::optional<Candidate> namedAfter(Message taxon, NameSource source, Overlap overlap) {
    const double both = overlap.both;
    if (overlap.taxon == overlap.all || both < 0.8 * overlap.group)
        return {};
    const double closeness = both / (overlap.group - both + overlap.taxon);
    // Every large taxonomy has a few misplaced and unclassified taxa, which no one would let rename
    // a clade.
    const auto isNearlyAll = [&](TaxonId whole) { return whole - overlap.both <= whole / 20; };
    const bool isPure = isNearlyAll(overlap.group);
    if (isPure && isNearlyAll(overlap.taxon))
        return Candidate{{std::move(taxon), source, NameFit::Whole}, closeness};
    // "Most of Bacteria" says little in a tree of bacteria.
    if (overlap.taxon > overlap.all / 2 && both < 0.8 * overlap.taxon)
        return {};
    if (2 * both > overlap.taxon) {
        Message wording = isPure ? Message::tr("most of %1") : Message::tr("mainly %1");
        return Candidate{{std::move(wording).arg(std::move(taxon)), source, NameFit::Most},
                         closeness};
    }
    if (!isPure)
        return {};
    return Candidate{{std::move(taxon), source, NameFit::Part}, closeness};
}

void keepBetter(std::optional<Candidate>& best, std::optional<Candidate> other) {
    const auto merit = [](const Candidate& each) {
        return std::tuple(each.name.fit == NameFit::Whole, each.name.fit != NameFit::Part,
                          each.closeness);
    };
    if (other && (!best || merit(*other) > merit(*best)))
        best = std::move(other);
}

} // namespace regraft::naming
