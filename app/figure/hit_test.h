#pragma once

#include "app/figure/tree_view.h"

namespace regraft::app {

/// The node whose edge, triangle or name is at `point`, or noNode.
NodeId nodeAt(const TreeView& tree, QPointF point);

} // namespace regraft::app
