#include "app/figure/export.h"

#include "app/figure/gif.h"
#include "app/figure/paint.h"
#include "app/figure/svg.h"
#include "engine/base/error.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace regraft::app {

QByteArray toPdf(const std::vector<Sketch>& pages) {
    constexpr int resolution = 720;
    constexpr double largestPage = 14400; // Before PDF 1.6.
    const QSizeF size = pages.front().size;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator(QStringLiteral("Regraft"));
    if (std::max(size.width(), size.height()) > largestPage)
        pdf.setPdfVersion(QPagedPaintDevice::PdfVersion_1_6);
    pdf.setResolution(resolution);
    pdf.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    for (const Sketch& page : pages) {
        if (&page != pages.data())
            pdf.newPage();
        painter.save();
        painter.scale(resolution / 72.0, resolution / 72.0);
        paintSketch(painter, page);
        painter.restore();
    }
    painter.end();
    return buffer.data();
}

std::vector<FormatTraits> figureFormats(bool FormatTraits::*ability) {
    std::vector<FormatTraits> formats{
        {.format = FigureFormat::Svg, .name = "SVG", .holdsAnimation = true},
        {.format = FigureFormat::Pdf, .name = "PDF", .holdsPages = true},
        {.format = FigureFormat::Png, .name = "PNG"},
        {.format = FigureFormat::Gif,
         .name = "GIF",
         .holdsPicture = false,
         .holdsAnimation = true}};
    std::erase_if(formats,
                  [&](const FormatTraits& each) { return ability != nullptr && !(each.*ability); });
    return formats;
}

FormatTraits traitsOf(FigureFormat format) {
    const std::vector<FormatTraits> formats = figureFormats();
    return *std::ranges::find(formats, format, &FormatTraits::format);
}

std::optional<FigureFormat> figureFormatOf(const QString& path) {
    for (const FormatTraits& each : figureFormats())
        if (path.endsWith(each.extension(), Qt::CaseInsensitive))
            return each.format;
    return std::nullopt;
}

QSize imageSize(const Sketch& page, double dpi) {
    constexpr int longestSide = 32767; // What QPainter can address.
    constexpr double mostPixels = 250e6;
    const QSizeF pixels = page.size * dpi / 72;
    if (std::max(pixels.width(), pixels.height()) > longestSide ||
        pixels.width() * pixels.height() > mostPixels)
        throw Error(Message::tr("an image of %1 by %2 pixels is too large; lower the resolution or "
                                "the height, or export SVG or PDF")
                        .arg(std::lround(pixels.width()))
                        .arg(std::lround(pixels.height())));
    return pixels.toSize().expandedTo({1, 1});
}

QImage toImage(const Sketch& page, double dpi) {
    QImage image(imageSize(page, dpi), QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(page.background);
    QPainter painter(&image);
    painter.scale(dpi / 72, dpi / 72);
    paintSketch(painter, page);
    painter.end();
    image.setDotsPerMeterX(qRound(dpi / 0.0254));
    image.setDotsPerMeterY(qRound(dpi / 0.0254));
    return image;
}

QByteArray exportSketch(const Sketch& page, FigureFormat format, double dpi) {
    if (!traitsOf(format).holdsPicture)
        throw Error(Message::tr("only an animation can be exported as GIF"));
    if (format == FigureFormat::Svg)
        return toSvg(page);
    if (format == FigureFormat::Pdf)
        return toPdf({page});
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (!toImage(page, dpi).save(&buffer, "PNG"))
        throw std::bad_alloc();
    return buffer.data();
}

QByteArray exportFigure(PageRequest request, FigureFormat format, const Progress& progress) {
    request.onPages = traitsOf(format).holdsPages;
    if (request.content != PageRequest::Animation)
        return request.onPages
                   ? toPdf(sketchPages(request, progress))
                   : exportSketch(sketchPage(request, progress), format, request.style.dpi);
    if (format == FigureFormat::Svg)
        return animatedSvg(request, progress);
    if (!traitsOf(format).holdsAnimation)
        throw Error(Message::tr("an animation can only be exported as SVG or GIF"));
    request.fitsSlide = true;
    GifWriter gif;
    const auto add = [&](const Sketch& picture, double seconds) {
        constexpr double longestSide = 1600; // A slide has no use for more.
        const double most =
            72 * longestSide / std::max(picture.size.width(), picture.size.height());
        gif.add(toImage(picture, std::min(request.style.dpi, most)), seconds);
    };
    forEachPicture(request, add, progress);
    return gif.finish();
}

} // namespace regraft::app
