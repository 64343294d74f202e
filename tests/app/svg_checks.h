#pragma once

#include "app/figure/sketch.h"

#include <QMap>
#include <QStringList>

namespace regraft::app::testing {

/// The texts of an SVG by the id of their group; nothing if it is not well-formed.
QMap<QString, QStringList> svgTexts(const QByteArray& svg);

/// The first text that leaves the picture or touches another; empty if there is none.
QString misplacedText(const Sketch& sketch);

/// The first way in which two SVGs differ; empty if there is none. Elements, words and colours must
/// be equal. Places and sizes may differ by a point, since versions of Qt measure text differently.
QString svgDifference(const QByteArray& expected, const QByteArray& actual);

} // namespace regraft::app::testing
