#include "engine/io/text/bytes.h"

#include "engine/base/error.h"
#include "engine/io/text/decoding.h"

#include <algorithm>
#include <cerrno>
#include <span>
#include <utility>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace regraft::io {
namespace {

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

/// A stream is held in parts, since one string that keeps doubling takes twice the memory.
std::string readToEnd(std::FILE* file, std::size_t expected, const std::string& name,
                      const Progress& progress) {
    constexpr std::size_t partBytes = std::size_t{64} << 20;
    std::vector<std::string> parts(1);
    parts.back().reserve(expected + chunkBytes);
    std::size_t size = 0;
    for (std::size_t got = chunkBytes; got == chunkBytes; size += got) {
        progress.throwIfCancelled();
        if (parts.back().size() > std::max(expected, partBytes))
            parts.emplace_back().reserve(partBytes + chunkBytes);
        std::string& part = parts.back();
        const std::size_t held = part.size();
        part.resize(held + chunkBytes);
        got = std::fread(part.data() + held, 1, chunkBytes, file);
        part.resize(held + got);
        requireSizeWithinLimit(size + got, name);
    }
    std::string bytes = std::move(parts.front());
    bytes.reserve(size);
    for (std::string& part : std::span(parts).subspan(1))
        bytes += std::exchange(part, {});
    return bytes;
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

    std::size_t expected = 0;
    if (const auto size = std::filesystem::file_size(path, unknown); !unknown && path != "-") {
        requireSizeWithinLimit(size, name);
        expected = static_cast<std::size_t>(size);
    }
    std::string bytes = readToEnd(file.get(), expected, name, progress);
    if (std::ferror(file.get()))
        failToRead(name);
    return bytes;
}

} // namespace regraft::io
