#pragma once

#include <QByteArray>
#include <QImage>

struct GifFileType;

namespace regraft::app {

/// An animated GIF that plays over and over. Each picture stores only the part that changed, in
/// its own commonest colours.
class GifWriter {
public:
    GifWriter() = default;
    GifWriter(const GifWriter&) = delete;
    GifWriter& operator=(const GifWriter&) = delete;
    ~GifWriter();

    /// All pictures are of one size.
    void add(const QImage& picture, double seconds);
    QByteArray finish();

private:
    void start(QSize size);

    QByteArray bytes_;
    GifFileType* file_ = nullptr;
    QImage last_;
};

} // namespace regraft::app
