#include "engine/io/atomic_file.h"

#include "engine/base/error.h"
#include "engine/io/text/bytes.h"

#include <cerrno>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace regraft {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throwLastError() {
    throw std::system_error(errno, std::generic_category());
}

io::File opened(const fs::path& path, const char* mode) {
    io::File file = io::openFile(path, mode);
    if (!file)
        throwLastError();
    return file;
}

void writeAll(std::FILE* file, std::string_view bytes) {
    if ((!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) ||
        std::fflush(file) != 0)
        throwLastError();
}

void flushToDisk(std::FILE* file) {
#ifdef _WIN32
    const int result = _commit(_fileno(file));
#else
    const int result = fsync(fileno(file));
#endif
    // Some file systems cannot do this, which is no reason to lose the file.
    if (result != 0 && errno != EINVAL && errno != ENOTSUP)
        throwLastError();
}

/// A new file beside the target, removed again unless it takes the target's place.
class Draft {
public:
    explicit Draft(const fs::path& target)
        : path_(target.parent_path() /
                (".regraft-" + std::to_string(std::random_device()()) + ".tmp")),
          file_(opened(path_, "wbx")) {}
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        file_.reset();
        std::error_code ignored;
        fs::remove(path_, ignored);
    }

    void takePermissions(fs::perms permissions) {
        std::error_code unsupported;
        fs::permissions(path_, permissions, unsupported);
    }

    void replace(const fs::path& target, std::string_view bytes) {
        writeAll(file_.get(), bytes);
        flushToDisk(file_.get());
        if (std::fclose(file_.release()) != 0)
            throwLastError();
        fs::rename(path_, target);
    }

private:
    fs::path path_;
    io::File file_;
};

void writeOrThrow(const fs::path& path, std::string_view bytes) {
    const fs::file_status existing = fs::status(path);
    if (!fs::exists(existing))
        return Draft(path).replace(path, bytes);
    if (!fs::is_regular_file(existing))
        return writeAll(opened(path, "wb").get(), bytes);
    // Renaming would replace even a file that its owner made read-only.
    opened(path, "ab");
    const fs::path target = fs::canonical(path);
    Draft draft(target);
    draft.takePermissions(existing.permissions());
    draft.replace(target, bytes);
}

} // namespace

void writeFileAtomically(const fs::path& path, std::string_view bytes) {
    try {
        writeOrThrow(path, bytes);
    } catch (const std::system_error& error) {
        throw Error(Message::tr("the file cannot be written: %1").arg(error.code().message()),
                    {.file = io::displayName(path)});
    }
}

} // namespace regraft
