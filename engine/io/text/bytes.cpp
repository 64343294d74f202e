#include "engine/io/text/bytes.h"

#include "engine/base/error.h"
#include "engine/io/text/decoding.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <cerrno>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace regraft::io {
namespace {

constexpr std::size_t chunkBytes = std::size_t{1} << 18;

File openForReading(const std::filesystem::path& path) {
    if (path == "-") {
#ifdef _WIN32
        _setmode(_fileno(stdin), _O_BINARY);
#endif
        return {stdin, [](std::FILE*) { return 0; }};
    }
    return openFile(path, "rb");
}

[[noreturn]] void failToRead(const std::string& name) {
    const std::string reason = std::generic_category().message(errno);
    throw Error(Message::tr("the file cannot be read: %1").arg(reason), {.file = name});
}

/// Hands the unpacked bytes to `take`, a chunk at a time.
template <typename Take>
void inflateAll(std::string_view packed, const std::string& name, Take take) {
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
            throw Error(Message::tr("the gzip data are damaged or cut short"), {.file = name});
        take(std::string_view(chunk).substr(0, chunk.size() - stream.avail_out));
        if (status == Z_STREAM_END) {
            // Anything but padding must be another member.
            if (packed.find_first_not_of('\0', packed.size() - stream.avail_in) == packed.npos)
                return;
            inflateReset(&stream);
        }
    }
}

} // namespace

File openFile(const std::filesystem::path& path, const char* mode) {
    const auto close = [](std::FILE* file) { return std::fclose(file); };
#ifdef _WIN32
    return {_wfopen(path.c_str(), std::filesystem::path(mode).c_str()), close};
#else
    return {std::fopen(path.c_str(), mode), close};
#endif
}

std::string displayName(const std::filesystem::path& path) {
    const std::u8string name = path.u8string();
    return asUtf8(std::string(name.begin(), name.end()));
}

void requireSizeWithinLimit(std::uintmax_t size, const std::string& name, std::size_t limit) {
    if (size > limit)
        throw Error(Message::tr("the file holds more than the limit of %1 MiB").arg(limit >> 20),
                    {.file = name});
}

std::string readBytes(const std::filesystem::path& path, const Progress& progress) {
    const std::string name = displayName(path);
    std::error_code unknown;
    if (path != "-" && std::filesystem::is_directory(path, unknown))
        throw Error(Message::tr("this is a folder, not a file"), {.file = name});
    const File file = openForReading(path);
    if (!file)
        failToRead(name);

    std::string bytes;
    if (const auto size = std::filesystem::file_size(path, unknown); !unknown && path != "-") {
        requireSizeWithinLimit(size, name);
        bytes.reserve(static_cast<std::size_t>(size) + chunkBytes);
    }
    for (std::size_t got = chunkBytes; got == chunkBytes;) {
        progress.throwIfCancelled();
        const std::size_t held = bytes.size();
        bytes.resize(held + chunkBytes);
        got = std::fread(bytes.data() + held, 1, chunkBytes, file.get());
        bytes.resize(held + got);
        requireSizeWithinLimit(bytes.size(), name);
    }
    if (std::ferror(file.get()))
        failToRead(name);
    return bytes;
}

bool isGzip(std::string_view bytes) {
    return bytes.starts_with("\x1F\x8B");
}

std::string gunzip(std::string_view packed, const std::string& name, const Progress& progress,
                   std::size_t limit) {
    requireSizeWithinLimit(packed.size(), name); // zlib counts its input in 32 bits.
    // Large contents are only measured at first, so that refusing them takes little memory.
    const std::size_t keptUnmeasured = limit / 16;
    std::string bytes;
    std::size_t size = 0;
    inflateAll(packed, name, [&](std::string_view chunk) {
        progress.throwIfCancelled();
        size += chunk.size();
        requireSizeWithinLimit(size, name, limit);
        if (size <= keptUnmeasured)
            bytes += chunk;
    });
    if (size > bytes.size()) {
        bytes.clear();
        bytes.reserve(size);
        inflateAll(packed, name, [&](std::string_view chunk) {
            progress.throwIfCancelled();
            bytes += chunk;
        });
    }
    return bytes;
}

} // namespace regraft::io
