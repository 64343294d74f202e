#pragma once

#include "app/document/analysis.h"

namespace regraft::app {

/// Sentences for the methods section of a paper: all that shaped the numbers of a comparison of two
/// trees, and those numbers.
QString methodsText(const Analysis& analysis, const StrongSupports& strong);

} // namespace regraft::app
