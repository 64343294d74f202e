#pragma once

#include "engine/explain/concordance_words.h"
#include "engine/explain/disagreement_words.h"

namespace regraft {

/// A pair reduced to some groups of its taxa, each one named leaf. It is compared, planned and
/// drawn like any other.
struct GroupedPair {
    std::shared_ptr<const MatchedPair> pair;
    std::vector<TaxonSet> groups; ///< By its taxon. The root of a rooted pair has an empty one.
    std::vector<TaxonId> groupOf; ///< By taxon of the whole pair; noTaxon if it is not shown.
    // What belongs in the view, but has no room.
    std::size_t omittedGroups = 0;
    TaxonId omittedTaxa = 0;
};

struct ChosenGroups {
    std::vector<TaxonSet> groups; ///< Two or more; three unless `rooted`.
    bool rooted = false;
    std::optional<std::size_t> rest; ///< The one that is no clade, since it holds the root.
    std::size_t omittedGroups = 0;
    TaxonId omittedTaxa = 0;
};

/// The disagreements that lie wholly inside a group.
NodeId disagreementsIn(const Explanation& explanation, const TaxonSet& set);

/// No edge of the view may part a group. The names are made in the language of `translate`. O(n).
GroupedPair groupedPair(const Explanation& explanation, const ChosenGroups& chosen,
                        const Message::Translator& translate, const Progress& progress);

/// The four groups of an edge on the left, and of its rival on the right. Without `groupOf`.
GroupedPair rivalPair(const Explanation& explanation, const RivalGroups& groups,
                      const Message::Translator& translate);

} // namespace regraft
