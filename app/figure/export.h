#pragma once

#include "app/figure/pages.h"

#include <QImage>

namespace regraft::app {

enum class FigureFormat { Svg, Pdf, Png, Gif };

/// By the file name's extension.
std::optional<FigureFormat> figureFormatOf(const QString& path);

/// These throw Error if the image would be too large.
QSize imageSize(const Sketch& page, double dpi);
QImage toImage(const Sketch& page, double dpi);

/// The pages are all of one size.
QByteArray toPdf(const std::vector<Sketch>& pages);

/// One picture as the bytes of a file. Throws Error.
QByteArray exportSketch(const Sketch& page, FigureFormat format, double dpi);

/// The bytes of the file. Throws Error.
QByteArray exportFigure(PageRequest request, FigureFormat format,
                        const Progress& progress = Progress::unwatched());

} // namespace regraft::app
