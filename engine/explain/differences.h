#pragma once

#include "engine/compare/comparison.h"
#include "engine/explain/taxon_group.h"

namespace regraft {

/// An edge that only one tree has.
struct Difference {
    Side side = Side::Left;
    NodeId edge = noNode;
    EdgeStatus status = EdgeStatus::Conflicting;
    TaxonGroup group; ///< Its smaller side; in a rooted pair, its clade.
    double support = missingLength;
    double supportShare = missingLength; ///< From 0 to 1, so that both trees' scales compare.
    double length = missingLength;
};

/// The left tree's, then the right tree's. `supportColumn` is as in WeakEdges.
std::vector<Difference> listDifferences(const MatchedPair& pair, const Comparison& comparison,
                                        std::size_t supportColumn = 0);

/// Why an edge is or is not shared, in a few words.
Message describe(EdgeStatus status);

/// A table with a header line, safe to open in a spreadsheet.
std::string differencesAsTsv(const MatchedPair& pair, const std::vector<Difference>& differences,
                             const Message::Translator& translate = {});

} // namespace regraft
