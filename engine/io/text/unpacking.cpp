#include "engine/io/text/unpacking.h"

#include "engine/io/text/archives.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"

#define ZLIB_CONST
#include <zlib.h>

namespace regraft::io {
namespace {

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

/// Unpacks every member, and returns whether anything but padding follows them.
bool inflateAll(const Source& source, const ChunkSink& take) {
    const std::string_view packed = source.text;
    z_stream stream{};
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, inflateEnd);
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());
    std::string chunk(std::min(chunkBytes, packed.size() * 8), '\0');
    for (;;) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR)
            throw std::bad_alloc();
        if (status != Z_OK && status != Z_STREAM_END)
            source.fail(damagedData("gzip"));
        take(std::string_view(chunk).substr(0, chunk.size() - stream.avail_out));
        if (status == Z_STREAM_END) {
            const std::string_view rest = packed.substr(packed.size() - stream.avail_in);
            if (!isGzip(rest))
                return !trimmed(rest).empty();
            inflateReset(&stream);
        }
    }
}

/// Large contents are only measured at first, so that refusing them takes little memory.
std::string collect(const std::function<void(const ChunkSink&)>& unpack, const std::string& name,
                    const Progress& progress, std::size_t limit) {
    const std::size_t keptUnmeasured = limit / 16;
    std::string bytes;
    std::size_t size = 0;
    unpack([&](std::string_view chunk) {
        progress.throwIfCancelled();
        size += chunk.size();
        requireSizeWithinLimit(size, name, limit);
        if (size <= keptUnmeasured)
            bytes += chunk;
    });
    if (size > bytes.size()) {
        bytes.clear();
        bytes.reserve(size);
        unpack([&](std::string_view chunk) {
            progress.throwIfCancelled();
            bytes += chunk;
        });
    }
    return bytes;
}

} // namespace

std::string fileInZip(const Source& source, std::string_view path, const Progress& progress) {
    const std::optional<std::size_t> member = memberNamed(source, path);
    if (!member)
        return {};
    return collect(
        [&](const ChunkSink& take) { extract(source, *packingOf(source.text), *member, take); },
        source.name, progress, limits::fileBytes);
}

void unpackInPlace(Source& source, const Progress& progress, std::size_t limit, Contents wanted) {
    const auto replaceWith = [&](const auto& unpack) {
        source.text = collect(unpack, source.name, progress, limit);
    };
    // Such as a packed file in an archive that was packed once more on its way.
    constexpr int mostLayers = 4;
    requireSizeWithinLimit(source.text.size(), source.name); // zlib counts its input in 32 bits.
    for (int layer = 0; layer < mostLayers; ++layer) {
        if (isGzip(source.text)) {
            bool trailing = false;
            replaceWith([&](const ChunkSink& take) { trailing = inflateAll(source, take); });
            if (trailing)
                source.warnings.push_back(Message::tr("what follows the gzip data was ignored"));
        } else if (const Packing* packing = packingOf(source.text);
                   packing != nullptr && !(wanted == Contents::Table && isOfficeArchive(source))) {
            const std::size_t member = chooseMember(source, *packing, wanted, progress);
            replaceWith([&](const ChunkSink& take) { extract(source, *packing, member, take); });
        } else {
            return;
        }
    }
}

} // namespace regraft::io
