#pragma once

#include "engine/compare/comparison.h"
#include "engine/explain/group_names.h"

namespace regraft {

/// An edge that only one tree has.
struct Difference {
    Side side = Side::Left;
    NodeId edge = noNode;
    EdgeStatus status = EdgeStatus::Conflicting;
    /// Whether it is told by the taxa outside the edge, as they are fewer. Never in a rooted pair.
    bool isOuter = false;
    TaxonId taxa = 0; ///< On the side that it is told by.
    double support = missingLength;
    double supportShare = missingLength; ///< From 0 to 1, so that both trees' scales compare.
    double length = missingLength;
};

/// The left tree's, then the right tree's. `supportColumn` is as in WeakEdges.
std::vector<Difference> listDifferences(const MatchedPair& pair, const Comparison& comparison,
                                        std::size_t supportColumn = 0);

/// Why an edge is or is not shared, in a few words.
Message describe(EdgeStatus status);

/// A table with a header line, safe to open in a spreadsheet. Without `names`, the groups have
/// those that the trees alone give them.
std::string differencesAsTsv(const MatchedPair& pair, const std::vector<Difference>& differences,
                             const Message::Translator& translate = {},
                             std::shared_ptr<const GroupNames> names = nullptr);

} // namespace regraft
