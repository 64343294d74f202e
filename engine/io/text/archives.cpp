#include "engine/io/text/archives.h"

#include "engine/base/text.h"
#include "engine/io/diagnosis.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"
#include "engine/io/text/decoding.h"

#include <archive.h>
#include <archive_entry.h>

#include <array>
#include <clocale>

#if __has_include(<xlocale.h>)
#include <xlocale.h>
#endif

namespace regraft::io {

struct Packing {
    std::string_view name;
    int (*enable)(archive*);
    bool holdsFiles;
};

namespace {

const Packing xz{"xz", archive_read_support_filter_xz, false};
const Packing bzip2{"bzip2", archive_read_support_filter_bzip2, false};
const Packing zstd{"zstd", archive_read_support_filter_zstd, false};
const Packing zip{"zip", archive_read_support_format_zip, true};
const Packing tar{"tar", archive_read_support_format_tar, true};

/// libarchive spells the names of files in the thread's locale, and drops those that it cannot. A
/// program that never set a locale would so lose every name outside ASCII.
class NamesInUtf8 {
#ifndef _WIN32
public:
    NamesInUtf8() : before_(uselocale(utf8())) {}
    NamesInUtf8(const NamesInUtf8&) = delete;
    NamesInUtf8& operator=(const NamesInUtf8&) = delete;
    ~NamesInUtf8() {
        uselocale(before_);
    }

private:
    static locale_t utf8() {
        static const auto found = [] {
            locale_t made = nullptr;
            for (const char* name : {"C.UTF-8", "en_US.UTF-8", "UTF-8"})
                made = made != nullptr ? made : newlocale(LC_CTYPE_MASK, name, nullptr);
            return made;
        }();
        return found;
    }

    locale_t before_;
#endif
};

class ArchiveReader {
public:
    ArchiveReader(const Source& source, const Packing& packing)
        : source_(source), packing_(packing), archive_(archive_read_new(), archive_read_free) {
        if (!archive_)
            throw std::bad_alloc();
        // Anything less means that libarchive would start another program for it.
        if (packing.enable(archive_.get()) != ARCHIVE_OK)
            source.fail(Message::tr("this build cannot unpack %1; unpack the file first")
                            .arg(packing.name));
        if (!packing.holdsFiles) {
            archive_read_support_format_raw(archive_.get());
            archive_read_support_format_empty(archive_.get());
        }
        require(archive_read_open_memory(archive_.get(), source.text.data(), source.text.size()) ==
                ARCHIVE_OK);
        require(packing.holdsFiles || archive_filter_count(archive_.get()) > 1);
    }

    /// Null after the last.
    archive_entry* nextEntry() {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(archive_.get(), &entry);
        // A warning is about a name that the locale cannot spell.
        require(status == ARCHIVE_OK || status == ARCHIVE_EOF || status == ARCHIVE_WARN);
        return status == ARCHIVE_EOF ? nullptr : entry;
    }

    void readData(const ChunkSink& take) {
        std::string chunk(std::min(chunkBytes, source_.text.size() * 8), '\0');
        while (const auto size = archive_read_data(archive_.get(), chunk.data(), chunk.size())) {
            require(size > 0);
            take(std::string_view(chunk).substr(0, static_cast<std::size_t>(size)));
        }
    }

    void require(bool sound) const {
        if (sound)
            return;
        const char* reason = archive_error_string(archive_.get());
        if (&packing_ == &zstd && reason != nullptr && contains(reason, "too much memory"))
            source_.fail(Message::tr("this was packed by zstd --long with a window of more than "
                                     "128 MiB; unpack it first, with zstd -d --long=31"));
        source_.fail(damagedData(packing_.name));
    }

private:
    NamesInUtf8 names_;
    const Source& source_;
    const Packing& packing_;
    std::unique_ptr<archive, int (*)(archive*)> archive_;
};

std::string pathOf(archive_entry* entry) {
    const char* path = archive_entry_pathname_utf8(entry);
    path = path ? path : archive_entry_pathname(entry);
    return path ? asUtf8(path) : "?";
}

/// What macOS adds to an archive, and QIIME's record of how a result was made.
bool isBookkeeping(std::string_view path) {
    return path.substr(path.rfind('/') + 1).starts_with('.') || contains(path, "__MACOSX/") ||
           contains(path, "/provenance/");
}

} // namespace

std::size_t likenessOfName(std::string_view path, Contents kind) {
    for (const std::string_view packed : {".gz", ".xz", ".bz2", ".zst"})
        if (path.ends_with(packed))
            path.remove_suffix(packed.size());
    const std::string ending = ' ' + lowered(path.substr(path.rfind('.') + 1)) + ' ';
    if (kind == Contents::Table)
        return contains(" csv tsv tab xlsx xlsm xls ods mapping link links ", ending) ? 2
               : ending == " txt "                                                    ? 1
                                                                                      : 0;
    if (contains(" nwk newick nw tre tree trees treefile contree besttree nhx nh ph phb dnd t con "
                 "phyloxml nexml jplace ",
                 ending))
        return 2;
    return contains(" nex nexus nxs xml json tnt ", ending) ? 1 : 0;
}

std::optional<std::size_t> memberNamed(const Source& source, std::string_view path) {
    if (packingOf(source.text) != &zip)
        return {};
    ArchiveReader reader(source, zip);
    for (std::size_t index = 0; archive_entry* entry = reader.nextEntry(); ++index)
        if (sameWord(pathOf(entry), path))
            return index;
    return {};
}

bool isOfficeArchive(const Source& source) {
    return memberNamed(source, "[Content_Types].xml") || memberNamed(source, "mimetype");
}

const Packing* packingOf(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\3757zXZ"))
        return &xz;
    if (bytes.starts_with("BZh") && contains(bytes.substr(0, 10), "1AY&SY"))
        return &bzip2;
    // The second is the frame that pzstd puts first.
    if (bytes.starts_with("\x28\xB5\x2F\xFD") || bytes.starts_with("\x50\x2A\x4D\x18"))
        return &zstd;
    if (bytes.starts_with("PK\3\4"))
        return &zip;
    return bytes.size() > 262 && bytes.substr(256, 6) == "\0ustar"sv ? &tar : nullptr;
}

std::size_t chooseMember(Source& source, const Packing& packing, Contents wanted,
                         const Progress& progress) {
    if (!packing.holdsFiles)
        return 0;
    if (isOfficeArchive(source))
        source.fail(seemsAnOfficeDocument());
    std::size_t files = 0;
    std::size_t chosen = 0;
    std::size_t best = 0;
    std::vector<std::string> likeliest;
    ArchiveReader reader(source, packing);
    for (std::size_t index = 0; archive_entry* entry = reader.nextEntry(); ++index) {
        progress.throwIfCancelled();
        const std::string path = pathOf(entry);
        if (archive_entry_filetype(entry) != AE_IFREG || isBookkeeping(path))
            continue;
        if (archive_entry_is_encrypted(entry))
            source.fail(Message::tr("this archive needs a password; unpack it first"));
        ++files;
        const std::size_t likeness = likenessOfName(path, wanted);
        if (likeness > best)
            likeliest.clear();
        if (likeness >= best) {
            best = likeness;
            chosen = index;
            likeliest.push_back(snippet(path.substr(path.rfind('/') + 1)));
        }
    }
    if (files == 0)
        source.fail(Message::tr("this archive holds no file"));
    if (likeliest.size() > 1)
        source.fail(Message::tr("this archive holds several files (%1); unpack it and open one")
                        .arg(someNames(likeliest)));
    if (files > 1)
        source.warnings.push_back(
            Message::tr("of the files in this archive, %1 was read").arg(likeliest.front()));
    return chosen;
}

void extract(const Source& source, const Packing& packing, std::size_t member,
             const ChunkSink& take) {
    ArchiveReader reader(source, packing);
    for (std::size_t index = 0; index < member; ++index)
        reader.require(reader.nextEntry() != nullptr);
    if (reader.nextEntry())
        reader.readData(take);
}

Message damagedData(std::string_view packing) {
    return Message::tr("the %1 data are damaged or cut short").arg(packing);
}

} // namespace regraft::io
