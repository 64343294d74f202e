#pragma once

#include "app/workspace/selection.h"

class QKeyEvent;

namespace regraft::app {

/// Where an arrow key takes the selection: Up and Down to the next row; with Shift, Up to the
/// enclosing clade, Down into the first child, Left or Right to the other tree. Nothing for other
/// keys and at the ends.
std::optional<DrawnNode> walk(const Selection& selection, Band view, const QKeyEvent& key);

} // namespace regraft::app
