#include "engine/io/text/code_pages.h"

#include "engine/io/read_options.h"
#include "engine/io/text/ascii.h"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace regraft {
namespace io {
namespace {

struct Alias {
    std::string_view canonical;
    std::string_view others; ///< In lower case, without punctuation, between spaces.
};

constexpr std::array<Alias, 9> aliases{{
    {westernEncoding, " iso88591 latin1 l1 cp1252 windows1252 "},
    {"windows-1254", " iso88599 latin5 "},
    {"GB18030", " gb2312 gbk cp936 windows936 euccn gb18030 "},
    {"Big5", " big5 cp950 windows950 "},
    {"Shift_JIS", " shiftjis sjis cp932 windows31j windows932 mskanji "},
    {"EUC-KR", " euckr uhc cp949 windows949 ksc56011987 "},
    {"windows-874", " tis620 iso885911 cp874 windows874 "},
    {"macintosh", " macroman macintosh "},
    {"UTF-8", " utf8 "},
}};

/// Every iconv knows the Windows code pages by their numbers.
std::string iconvName(const std::string& canonical) {
    if (canonical.starts_with("windows-"))
        return "CP" + canonical.substr(8);
    return canonical == "Shift_JIS" ? "CP932"
           : canonical == "EUC-KR"  ? "CP949"
           : canonical == "Big5"    ? "CP950"
                                    : canonical;
}

} // namespace

std::string canonicalEncoding(std::string_view name) {
    std::string key = lowered(name);
    std::erase_if(key, [](char c) { return !isLetter(c) && !isDigit(c); });
    for (const Alias& alias : aliases)
        if (contains(alias.others, ' ' + key + ' '))
            return std::string(alias.canonical);
    for (const std::string_view prefix : {"windows125", "cp125"})
        if (key.starts_with(prefix))
            return "windows-125" + key.substr(prefix.size());
    return std::string(trimmed(name));
}

bool convertToUtf8(std::string_view bytes, const std::string& encoding, std::string& text,
                   const Progress& progress) {
    // To iconv, an empty name is the locale's encoding, and a slash starts options.
    const auto isPlain = [](char c) { return isLetter(c) || isDigit(c) || isOneOf(c, "-_."); };
    if (std::ranges::none_of(encoding, isLetter) || !std::ranges::all_of(encoding, isPlain))
        return false;
    const iconv_t converter = iconv_open("UTF-8", iconvName(encoding).c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return false;
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> owner(converter,
                                                                                  iconv_close);
    char* in = const_cast<char*>(bytes.data()); // iconv only reads it.
    std::array<char, 0x4000> chunk;
    for (std::size_t left = bytes.size();;) {
        progress.throwIfCancelled();
        char* out = chunk.data();
        std::size_t room = chunk.size();
        // The last call gives up a letter that was held back in case an accent followed.
        const bool last = left == 0;
        const std::size_t result = iconv(converter, last ? nullptr : &in, &left, &out, &room);
        const bool failed = result == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(chunk.data(), out);
        if (failed || last)
            return !failed;
    }
}

} // namespace io

std::vector<Encoding> commonEncodings() {
    return {{io::westernEncoding, Message::tr("Western European")},
            {"macintosh", Message::tr("Western European")},
            {"windows-1250", Message::tr("Central European")},
            {"ISO-8859-2", Message::tr("Central European")},
            {"windows-1257", Message::tr("Baltic")},
            {"windows-1254", Message::tr("Turkish")},
            {"windows-1251", Message::tr("Cyrillic")},
            {"KOI8-R", Message::tr("Cyrillic")},
            {"IBM866", Message::tr("Cyrillic")},
            {"windows-1253", Message::tr("Greek")},
            {"windows-1255", Message::tr("Hebrew")},
            {"windows-1256", Message::tr("Arabic")},
            {"windows-874", Message::tr("Thai")},
            {"windows-1258", Message::tr("Vietnamese")},
            {"GB18030", Message::tr("Simplified Chinese")},
            {"Big5", Message::tr("Traditional Chinese")},
            {"Shift_JIS", Message::tr("Japanese")},
            {"EUC-JP", Message::tr("Japanese")},
            {"EUC-KR", Message::tr("Korean")}};
}

bool isKnownEncoding(std::string_view name) {
    std::string nothing;
    return io::convertToUtf8({}, io::canonicalEncoding(name), nothing, Progress::unwatched());
}

} // namespace regraft
