#include "engine/io/atomic_file.h"

#include "engine/base/error.h"
#include "engine/io/text/bytes.h"
#include "engine/io/text/numbers.h"

#include <cerrno>
#include <climits>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace regraft {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throwError(int code) {
    throw std::system_error(code, std::generic_category());
}

io::File opened(const fs::path& path, const char* mode) {
    io::File file = io::openFile(path, mode);
    if (!file)
        throwError(errno);
    return file;
}

void writeAll(std::FILE* file, std::string_view bytes) {
    if ((!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size()) ||
        std::fflush(file) != 0)
        throwError(errno);
}

fs::path folderOf(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

#ifdef _WIN32
int syncFile(std::FILE* file) {
    return _commit(_fileno(file));
}
void syncFolder(const fs::path&) {}
void requireWithinSizeLimit(std::size_t) {}
bool takeOwner(std::FILE*, const fs::path&) {
    return true;
}
bool writeIfDescriptor(const fs::path&, std::string_view) {
    return false;
}
#else
int syncFile(std::FILE* file) {
    return fsync(fileno(file));
}

/// Makes a new name last through a power cut. The file is in place even if this fails.
void syncFolder(const fs::path& folder) {
    if (const int descriptor = open(folder.c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

/// Writing past `ulimit -f` would kill the program, and leave the draft behind.
void requireWithinSizeLimit(std::size_t size) {
    if (rlimit limit{}; getrlimit(RLIMIT_FSIZE, &limit) == 0 && size > limit.rlim_cur)
        throwError(EFBIG);
}

bool takeOwner(std::FILE* draft, const fs::path& target) {
    struct stat own = {};
    struct stat wanted = {};
    if (fstat(fileno(draft), &own) != 0 || stat(target.c_str(), &wanted) != 0)
        throwError(errno);
    return (own.st_uid == wanted.st_uid && own.st_gid == wanted.st_gid) ||
           fchown(fileno(draft), wanted.st_uid, wanted.st_gid) == 0;
}

/// Opening /dev/fd/1 anew would start at the beginning of the file that it was redirected to.
bool writeIfDescriptor(const fs::path& path, std::string_view bytes) {
    std::error_code absent;
    const fs::path folder = fs::canonical(folderOf(path), absent);
    const auto number = io::parseCount(path.filename().native());
    if (!number || *number > INT_MAX || folder.filename() != "fd")
        return false;
    if (folder != fs::canonical("/dev/fd", absent)) {
        if (!folder.native().starts_with("/proc/"))
            return false;
        writeAll(opened(path, "ab").get(), bytes);
        return true;
    }
    std::fflush(stdout); // What was printed before comes before.
    while (!bytes.empty()) {
        const auto written = write(static_cast<int>(*number), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            throwError(errno);
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}
#endif

void writeToDisk(io::File file, std::string_view bytes) {
    writeAll(file.get(), bytes);
    // Some file systems cannot sync, which is no reason to lose the file.
    if ((syncFile(file.get()) != 0 && errno != EINVAL && errno != ENOTSUP) ||
        std::fclose(file.release()) != 0)
        throwError(errno);
}

/// A new file beside the target, removed again unless it takes the target's place.
class Draft {
public:
    explicit Draft(const fs::path& target)
        : target_(target),
          path_(folderOf(target) / (".regraft-" + std::to_string(std::random_device()()) + ".tmp")),
          file_(opened(path_, "wbx")) {}
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { discard(); }

    void replaceTarget(std::string_view bytes) {
        bool sameOwner = true;
        if (const fs::file_status existing = fs::status(target_); fs::exists(existing)) {
            sameOwner = takeOwner(file_.get(), target_);
            std::error_code unsupported;
            fs::permissions(path_, existing.permissions(), unsupported);
        }
        writeToDisk(std::move(file_), bytes);
        if (sameOwner) {
            fs::rename(path_, target_);
            syncFolder(folderOf(target_));
        } else {
            // A colleague's file stays theirs only if written in place. The draft proved the room.
            discard();
            writeToDisk(opened(target_, "wb"), bytes);
        }
    }

private:
    void discard() {
        file_.reset();
        std::error_code ignored;
        fs::remove(path_, ignored);
    }

    fs::path target_;
    fs::path path_;
    io::File file_;
};

void writeOrThrow(fs::path path, std::string_view bytes) {
    constexpr int mostLinks = 40;
    for (int links = 0;; ++links) {
        if (writeIfDescriptor(path, bytes))
            return;
        if (!fs::is_symlink(path))
            break;
        if (links == mostLinks)
            throwError(ELOOP);
        path = folderOf(path) / fs::read_symlink(path);
    }
    if (const fs::file_status existing = fs::status(path); fs::exists(existing)) {
        if (!fs::is_regular_file(existing))
            return writeAll(opened(path, "wb").get(), bytes);
        // Renaming would replace even a file that its owner made read-only.
        opened(path, "ab");
    }
    requireWithinSizeLimit(bytes.size());
    Draft(path).replaceTarget(bytes);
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
