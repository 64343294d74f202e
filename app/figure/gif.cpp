#include "app/figure/gif.h"

#include <QHash>

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <span>
#include <utility>
#include <vector>

namespace regraft::app {
namespace {

constexpr int paletteSize = 256;

/// Into memory, nothing else can go wrong.
void requireGifMemory(int status) {
    if (status == GIF_ERROR)
        throw std::bad_alloc();
}

std::span<const QRgb> pixelsIn(const QImage& image, const QRect& rect, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)) + rect.left(),
            static_cast<std::size_t>(rect.width())};
}

/// At least one pixel.
QRect changedPart(const QImage& before, const QImage& after) {
    if (before.isNull())
        return after.rect();
    QRect changed;
    for (int y = 0; y < after.height(); ++y) {
        const std::span<const QRgb> old = pixelsIn(before, after.rect(), y);
        const std::span<const QRgb> now = pixelsIn(after, after.rect(), y);
        const auto from = std::mismatch(now.begin(), now.end(), old.begin()).first - now.begin();
        if (from == after.width())
            continue;
        const auto to = now.rend() - std::mismatch(now.rbegin(), now.rend(), old.rbegin()).first;
        changed |= QRect(static_cast<int>(from), y, static_cast<int>(to - from), 1);
    }
    return changed.isNull() ? QRect(0, 0, 1, 1) : changed;
}

int colourDistance(QRgb a, QRgb b) {
    const auto square = [](int value) { return value * value; };
    return 2 * square(qRed(a) - qRed(b)) + 4 * square(qGreen(a) - qGreen(b)) +
           square(qBlue(a) - qBlue(b));
}

/// The commonest colours stay exact. Those that only smooth an outline, and come close to one that
/// is taken already, leave their places to rarer ones.
std::vector<QRgb> paletteFor(const QHash<QRgb, int>& counts) {
    constexpr int closeEnough = 250;
    std::vector<std::pair<int, QRgb>> ranked;
    for (auto colour = counts.begin(); colour != counts.end(); ++colour)
        ranked.emplace_back(colour.value(), colour.key());
    std::ranges::sort(ranked, std::greater());
    std::vector<QRgb> palette;
    for (const auto& entry : ranked) {
        const auto isClose = [&](QRgb taken) {
            return colourDistance(taken, entry.second) < closeEnough;
        };
        if (palette.size() < paletteSize &&
            (palette.size() < paletteSize / 4 || std::ranges::none_of(palette, isClose)))
            palette.push_back(entry.second);
    }
    return palette;
}

} // namespace

GifWriter::~GifWriter() {
    if (file_ != nullptr)
        EGifCloseFile(file_, nullptr);
}

void GifWriter::start(QSize size) {
    const auto append = [](GifFileType* file, const GifByteType* bytes, int count) {
        static_cast<QByteArray*>(file->UserData)
            ->append(reinterpret_cast<const char*>(bytes), count);
        return count;
    };
    file_ = EGifOpen(&bytes_, append, nullptr);
    requireGifMemory(file_ != nullptr ? GIF_OK : GIF_ERROR);
    EGifSetGifVersion(file_, true);
    requireGifMemory(EGifPutScreenDesc(file_, size.width(), size.height(), 8, 0, nullptr));
    const std::array<GifByteType, 3> endless{1, 0, 0};
    requireGifMemory(EGifPutExtensionLeader(file_, APPLICATION_EXT_FUNC_CODE));
    requireGifMemory(EGifPutExtensionBlock(file_, 11, "NETSCAPE2.0"));
    requireGifMemory(EGifPutExtensionBlock(file_, endless.size(), endless.data()));
    requireGifMemory(EGifPutExtensionTrailer(file_));
}

void GifWriter::add(const QImage& picture, double seconds) {
    if (file_ == nullptr)
        start(picture.size());
    const QRect part = changedPart(std::exchange(last_, picture), picture);
    const auto forEachRun = [&](int y, auto visit) {
        const std::span<const QRgb> pixels = pixelsIn(picture, part, y);
        for (auto run = pixels.begin(); run != pixels.end();) {
            const auto end =
                std::find_if(run, pixels.end(), [&](QRgb pixel) { return pixel != *run; });
            visit(*run, static_cast<int>(end - run));
            run = end;
        }
    };
    QHash<QRgb, int> colours;
    for (int y = part.top(); y <= part.bottom(); ++y)
        forEachRun(y, [&](QRgb colour, int length) { colours[colour] += length; });
    const std::vector<QRgb> palette = paletteFor(colours);
    for (auto colour = colours.begin(); colour != colours.end(); ++colour)
        colour.value() = static_cast<int>(
            std::ranges::min_element(
                palette, {}, [&](QRgb each) { return colourDistance(each, colour.key()); }) -
            palette.begin());
    std::array<GifColorType, paletteSize> entries{};
    std::ranges::transform(palette, entries.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)),
                            static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });

    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, qRound(100 * seconds),
                                       NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    requireGifMemory(EGifPutExtension(file_, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()));
    const ColorMapObject map{paletteSize, 8, false, entries.data()};
    requireGifMemory(
        EGifPutImageDesc(file_, part.left(), part.top(), part.width(), part.height(), false, &map));
    std::vector<GifPixelType> line;
    for (int y = part.top(); y <= part.bottom(); ++y) {
        line.clear();
        forEachRun(y, [&](QRgb colour, int length) {
            line.insert(line.end(), static_cast<std::size_t>(length),
                        static_cast<GifPixelType>(colours[colour]));
        });
        requireGifMemory(EGifPutLine(file_, line.data(), part.width()));
    }
}

QByteArray GifWriter::finish() {
    requireGifMemory(EGifCloseFile(std::exchange(file_, nullptr), nullptr));
    return bytes_;
}

} // namespace regraft::app
