#pragma once

#include "app/document/analysis.h"

namespace regraft::app {

/// The last stages of an analysis that has its explanation: the view, its order and its drawing.
/// Takes over those of `earlier` whose inputs have not changed.
void addPicture(Analysis& analysis, const Analysis& earlier, const Progress& progress);

} // namespace regraft::app
