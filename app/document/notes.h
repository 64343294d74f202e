#pragma once

#include "app/document/analysis.h"

namespace regraft::app {

/// A sentence for each way in which the picture differs from what the files gave. The analysis
/// needs its explanation and its groups.
std::vector<Message> notesOn(const Analysis& analysis);

} // namespace regraft::app
