#pragma once

#include "app/figure/pages.h"

#include <QImage>

namespace regraft::app {

enum class FigureFormat { Svg, Pdf, Png };

/// By the file name's extension.
std::optional<FigureFormat> figureFormatOf(const QString& path);

/// These throw Error if the image would be too large.
QSize imageSize(const Sketch& page, double dpi);
QImage toImage(const Sketch& page, double dpi);

/// The pages are all of one size.
QByteArray toPdf(const std::vector<Sketch>& pages);

/// The bytes of the file. Throws Error.
QByteArray exportFigure(const PageRequest& request, FigureFormat format,
                        const Progress& progress = Progress::unwatched());

} // namespace regraft::app
