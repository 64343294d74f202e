#pragma once

#include "engine/explain/findings/findings.h"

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

/// A table with a header line, safe to open in a spreadsheet. The description and the two supports
/// of each disagreement are those of its first finding.
std::string disagreementsAsTsv(const Findings& findings, const GroupNames& names,
                               const Message::Translator& translate = {},
                               const Progress& progress = Progress::unwatched());

} // namespace regraft
