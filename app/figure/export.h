#pragma once

#include "app/figure/pages.h"

#include <QImage>

namespace regraft::app {

enum class FigureFormat { Svg, Pdf, Png, Gif };

/// What one format is called, and what it can hold. Dialogs and messages are built from these.
struct FormatTraits {
    FigureFormat format;
    QString name; ///< In lower case, it is the extension.
    bool holdsPicture = true;
    bool holdsAnimation = false;
    bool holdsPages = false;

    QString extension() const { return u'.' + name.toLower(); }
    QString dialogFilter() const { return QStringLiteral("%1 (*%2)").arg(name, extension()); }
};

/// Every format; with `ability`, those that have it.
std::vector<FormatTraits> figureFormats(bool FormatTraits::*ability = nullptr);
FormatTraits traitsOf(FigureFormat format);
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
