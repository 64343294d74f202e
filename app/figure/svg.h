#pragma once

#include "app/figure/sketch.h"

#include <QByteArray>

#include <functional>

namespace regraft::app {

/// For a sketch in points. Text stays text, and each layer is a named group.
QByteArray toSvg(const Sketch& sketch);

/// An SVG that shows its shots one after another, for `seconds` each, and then starts again.
/// A shot is one or more evenly spaced sketches, which the browser blends. A viewer without
/// animation shows the first sketch.
QByteArray toAnimatedSvg(std::size_t shots, double seconds,
                         const std::function<std::vector<Sketch>(std::size_t)>& shot);

} // namespace regraft::app
