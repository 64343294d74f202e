#pragma once

#include "app/figure/sketch.h"

class QPainter;

namespace regraft::app {

/// With a `pixel` size, level and upright lines are moved onto whole pixels, which keeps them
/// crisp.
void paintSketch(QPainter& painter, const Sketch& sketch, double pixel = 0);

} // namespace regraft::app
