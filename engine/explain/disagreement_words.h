#pragma once

#include "engine/explain/disagreements.h"
#include "engine/explain/group_names.h"

namespace regraft {

/// The disagreements of a pair, and the names by which they are told.
struct Explanation {
    std::shared_ptr<const IndexedPair> index;
    std::shared_ptr<const Disagreements> disagreements;
    std::shared_ptr<const GroupNames> names;

    const std::vector<Disagreement>& ranked() const { return disagreements->ranked(); }
};

Explanation explainPair(std::shared_ptr<const MatchedPair> pair, Sides<RootPlace> drawnRoots,
                        std::size_t supportColumn = 0, const OwnNames& ownNames = {},
                        const Progress& progress = Progress::unwatched(),
                        const TaxonTraits* traits = nullptr);

/// "107 disagreements, 31 supported in both trees", or that there is no conflict.
Message headline(const Explanation& explanation);

/// "Thermococci (6): beside Methanobacteria (9) on the left, beside Crenarchaeota (14) on the
/// right". It follows the drawn roots.
Message describe(const Explanation& explanation, const Disagreement& disagreement);

/// A table with a header line, safe to open in a spreadsheet.
std::string disagreementsAsTsv(const Explanation& explanation,
                               const Message::Translator& translate = {},
                               const Progress& progress = Progress::unwatched());

} // namespace regraft
