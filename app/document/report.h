#pragma once

#include "app/document/analysis.h"
#include "app/figure/sketch.h"

namespace regraft::app {

/// A few pages: the summary, a sentence for a methods section, the backbone, and the first
/// disagreements. The analysis needs a pair. Throws Error.
std::vector<Sketch> reportPages(const Analysis& analysis,
                                const Progress& progress = Progress::unwatched());
QByteArray reportAsPdf(const Analysis& analysis, const Progress& progress = Progress::unwatched());

/// What was compared and how, to paste into a paper.
QString methodsSentence(const Analysis& analysis);

} // namespace regraft::app
