#pragma once

#include "engine/explain/findings/findings.h"

namespace regraft {

/// "Horse is closer to Pig on the left (bootstrap 98), and to Cat + Dog on the right (posterior 1)"
Message describe(const Finding& finding);

// The same sentence as the lines of a row, beside which Finding::supportsInWords go.

/// "Horse is closer to"
Message subjectLine(const Finding& finding);
/// "Pig on the left"
Message partnerLine(const Finding& finding, Side side);

/// "1,133 taxa · 74% of branches shared", which can be shown while the findings are searched for.
Message headlineOfBranches(const IndexedPair& index);
/// The same, and then "· 41 findings supported in both trees", or that there is no conflict.
Message headline(const Findings& findings);

/// A table with a header line, safe to open in a spreadsheet. The rows are ranked as they are
/// given.
std::string findingsAsTsv(const IndexedPair& index, std::span<const Finding> findings,
                          const StrongSupports& strong, const Message::Translator& translate = {});

} // namespace regraft
