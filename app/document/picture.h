#pragma once

#include "app/document/state.h"
#include "app/figure/figure_data.h"
#include "engine/study/shown_study.h"

namespace regraft::app {

/// The last stages of an analysis, which need Qt: the labels and colours of a study's tanglegram.
std::shared_ptr<const FigureData> pictureOf(Pipeline& study, const ShownStudy& shown,
                                            const State& state);

} // namespace regraft::app
