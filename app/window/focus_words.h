#pragma once

#include "app/figure/figure_data.h"
#include "app/figure/view_state.h"

#include <QString>

namespace regraft::app {

/// One sentence: the clade, and how the other tree treats it.
Message summaryOf(const Focus& focus, const FigureData& picture);

/// Several lines of plain text: the clade, and the edge's length, supports and annotations.
QString detailsOf(const Focus& focus);

} // namespace regraft::app
