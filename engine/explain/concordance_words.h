#pragma once

#include "engine/explain/disagreement_words.h"
#include "engine/sets/dissent.h"

// In all of these, the explanation is that of the reference with itself.
namespace regraft {

/// "Edges with more trees against than for: 12 of 34", or that none is contradicted.
Message headline(const Concordance& concordance);

/// The name and size of the side of the edge away from the drawn root.
Message nameOfEdge(const Explanation& explanation, NodeId edge);

/// "139 agree, 120 and 98 hold an alternative, 67 something else, 12 cannot tell".
Message describe(const Concordance& concordance, NodeId edge);

/// A table with a header line and a row for each inner edge, safe to open in a spreadsheet.
std::string concordanceAsTsv(const Concordance& concordance, const Explanation& explanation,
                             const Message::Translator& translate = {},
                             const Progress& progress = Progress::unwatched());

/// An edge and its rival part the taxa into four groups. The edge joins the first two, and the
/// rival the first and the third. The last holds the drawn root.
using RivalGroups = std::array<TaxonSet, 4>;
RivalGroups groupsOf(const IndexedPair& index, NodeId edge, const Rival& rival);

/// "Tupaia beside Primates (9), not beside Glires (7)".
Message describe(const Explanation& explanation, const RivalGroups& groups);

} // namespace regraft
