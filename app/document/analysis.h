#pragma once

#include "app/document/state.h"
#include "app/figure/figure_data.h"
#include "engine/study/shown_study.h"

namespace regraft::app {

/// All that follows from a State, short of the plan.
struct Analysis : ShownStudy {
    State state;
    std::shared_ptr<const FigureData> figureData; ///< Null if there is no tree to draw.
    Stages stages;
};

/// Takes over those results of an `earlier` analysis whose inputs have not changed.
Analysis analyse(const State& state, const Stages& earlier = {},
                 const Progress& progress = Progress::unwatched());

/// Everything that the user should know about the open trees and their results.
QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained);

} // namespace regraft::app
