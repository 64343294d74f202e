#pragma once

#include "app/document/analysis.h"
#include "app/figure/sketch.h"

namespace regraft::app {

/// A few pages: the summary, a table of the first findings, their small pictures, the backbone, and
/// the members of the groups that they name. The analysis needs a comparison. Throws Error.
std::vector<Sketch> reportPages(const Analysis& analysis,
                                const Progress& progress = Progress::unwatched());
QByteArray reportAsPdf(const Analysis& analysis, const Progress& progress = Progress::unwatched());

} // namespace regraft::app
