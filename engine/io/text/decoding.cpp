#include "engine/io/text/decoding.h"

#include "engine/io/guesses/encoding.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/code_pages.h"

#include <utf8proc.h>

#include <array>
#include <cstring>
#include <optional>

namespace regraft::io {
namespace {

constexpr std::size_t bytesBetweenChecks = std::size_t{1} << 20;

void appendCharacter(std::string& text, char32_t character) {
    switch (character) {
    case 0xFEFF: // A byte-order mark, which joined files also have in their middle.
    case 0x200B: // Zero-width space.
        return;
    case 0x00A0:
    case 0x202F: // No-break spaces.
        character = ' ';
        break;
    case 0x0085:
    case 0x2028:
    case 0x2029:
        character = '\n';
        break;
    default:
        break;
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data());
    text.append(reinterpret_cast<const char*>(bytes.data()), static_cast<std::size_t>(size));
}

char32_t fromWindows1252(unsigned char byte) {
    constexpr std::u32string_view beyondLatin1 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    return byte >= 0x80 && byte < 0xA0 ? beyondLatin1[byte - 0x80U] : byte;
}

std::size_t endOfAscii(std::string_view bytes, std::size_t at) {
    for (std::uint64_t eight = 0; at + sizeof eight <= bytes.size(); at += sizeof eight) {
        std::memcpy(&eight, bytes.data() + at, sizeof eight);
        if ((eight & 0x8080808080808080ULL) != 0)
            break;
    }
    while (at < bytes.size() && static_cast<unsigned char>(bytes[at]) < 0x80)
        ++at;
    return at;
}

/// Appends to `text`, and returns the offset there of the first byte that was not UTF-8, if any.
std::size_t decodeNarrow(std::string_view bytes, std::string& text, const Progress& progress) {
    std::size_t firstGuess = notFound;
    text.reserve(bytes.size());
    for (std::size_t at = 0;;) {
        progress.throwIfCancelled();
        const std::size_t end = endOfAscii(bytes, at);
        text += bytes.substr(at, end - at);
        if (end == bytes.size())
            return firstGuess;
        const auto* next = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()) + end;
        utf8proc_int32_t character = 0;
        const auto size =
            utf8proc_iterate(next, static_cast<utf8proc_ssize_t>(bytes.size() - end), &character);
        if (size <= 0)
            firstGuess = std::min(firstGuess, text.size());
        appendCharacter(text, size > 0 ? static_cast<char32_t>(character) : fromWindows1252(*next));
        at = end + (size > 0 ? static_cast<std::size_t>(size) : 1);
    }
}

struct WideEncoding {
    std::size_t width;
    bool bigEndian;

    char32_t unit(std::string_view bytes, std::size_t at) const {
        char32_t value = 0;
        for (std::size_t i = 0; i < width; ++i)
            value = value << 8U |
                    static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
        return value;
    }

    /// Whether the start is largely ASCII in this encoding.
    bool fits(std::string_view bytes) const {
        const std::size_t units = std::min<std::size_t>(bytes.size() / width, 64);
        std::size_t ascii = 0;
        for (std::size_t i = 0; i < units; ++i)
            ascii += unit(bytes, i * width) - U'\t' < U'\x7F' - U'\t' ? 1 : 0;
        return ascii * 3 > units;
    }
};

std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
    const std::array<WideEncoding, 4> encodings{{{4, false}, {4, true}, {2, false}, {2, true}}};
    for (const WideEncoding encoding : encodings)
        if (bytes.size() >= encoding.width && encoding.unit(bytes, 0) == 0xFEFF)
            return encoding;
    for (const WideEncoding encoding : encodings)
        if (encoding.fits(bytes))
            return encoding;
    return {};
}

void decodeWide(Source& source, WideEncoding encoding, const Progress& progress) {
    const std::string bytes = std::move(source.text);
    source.text = {};
    for (std::size_t at = 0; at + encoding.width <= bytes.size(); at += encoding.width) {
        if (at % bytesBetweenChecks == 0)
            progress.throwIfCancelled();
        char32_t character = encoding.unit(bytes, at);
        if (encoding.width == 2 && character >> 10U == 0xD800U >> 10U && at + 4 <= bytes.size()) {
            if (const char32_t low = encoding.unit(bytes, at + 2); low >> 10U == 0xDC00U >> 10U) {
                character = 0x10000 + ((character & 0x3FFU) << 10U | (low & 0x3FFU));
                at += 2;
            }
        }
        if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000))
            source.fail(source.text.size(), Message::tr("the file's Unicode text is damaged"));
        appendCharacter(source.text, character);
    }
}

/// What an XML file says about itself, in lower case.
std::string declaredEncoding(std::string_view text) {
    text = trimmed(text.substr(0, 200));
    text = text.substr(0, text.starts_with("<?xml") ? text.find("?>") : 0);
    const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
    const std::size_t close = open == notFound ? notFound : text.find(text[open], open + 1);
    return close == notFound ? std::string() : lowered(text.substr(open + 1, close - open - 1));
}

/// Whether the whole text is in this code page. If so, it is UTF-8 afterwards.
bool tryEncoding(Source& source, const std::string& encoding, const Progress& progress) {
    std::string converted;
    if (!convertToUtf8(source.text, encoding, converted, progress))
        return false;
    source.text.clear();
    decodeNarrow(converted, source.text, progress);
    return true;
}

void requireEncoding(Source& source, const std::string& encoding, const Progress& progress) {
    if (tryEncoding(source, encoding, progress))
        return;
    std::string readable;
    convertToUtf8(source.text, encoding, readable, progress);
    source.text = asUtf8(readable);
    source.fail(source.text.size(),
                Message::tr("the text here is not in the encoding %1").arg(encoding));
}

void requireKnown(const Source& source, std::string_view encoding) {
    if (!isKnownEncoding(encoding))
        source.fail(Message::tr("the encoding %1 is not known").arg(snippet(asUtf8(encoding))));
}

/// `western` is the text with each byte that is not UTF-8 taken as Windows-1252.
void decodeCodePage(Source& source, std::string western, std::string_view stated,
                    const Progress& progress) {
    std::string declared = declaredEncoding(western);
    // An editor that saves in a code page leaves such a declaration as it was.
    if (declared.starts_with("utf") || declared.ends_with("ascii"))
        declared.clear();
    source.encoding = {std::string(westernEncoding), stated.empty() && declared.empty()};
    if (source.encoding.guessed) {
        for (const std::string& encoding : likelyEncodings(source.text)) {
            if (encoding != westernEncoding && tryEncoding(source, encoding, progress)) {
                source.encoding.name = encoding;
                return;
            }
        }
    } else {
        requireKnown(source, stated.empty() ? declared : stated);
        source.encoding.name = canonicalEncoding(stated.empty() ? declared : stated);
        if (source.encoding.name != westernEncoding)
            return requireEncoding(source, source.encoding.name, progress);
    }
    source.text = std::move(western);
}

} // namespace

void decodeInPlace(Source& source, std::string_view stated, const Progress& progress) {
    if (!stated.empty())
        requireKnown(source, stated);
    std::string& text = source.text;
    std::size_t firstLegacyLine = 0;
    if (const auto wide = wideEncodingOf(text)) {
        decodeWide(source, *wide, progress);
    } else if (endOfAscii(text, 0) < text.size()) {
        Source decoded;
        if (const std::size_t at = decodeNarrow(text, decoded.text, progress); at == notFound) {
            text = std::move(decoded.text);
        } else {
            firstLegacyLine = decoded.lineAt(at);
            decodeCodePage(source, std::move(decoded.text), stated, progress);
        }
    }
    // Padding, and the end-of-file mark of DOS.
    while (!text.empty() && (text.back() == '\0' || text.back() == '\x1A'))
        text.pop_back();
    if (const std::size_t zero = text.find('\0'); zero != notFound)
        source.fail(
            zero, Message::tr("a NUL character is here; this seems to be a binary file, not text"));
    if (source.encoding.guessed)
        source.warnings.push_back(Message::tr("line %1 is not UTF-8, and the encoding was guessed "
                                              "to be %2; if names look wrong, state another")
                                      .arg(firstLegacyLine)
                                      .arg(source.encoding.name));
}

bool isUtf8(std::string_view bytes) {
    std::string text;
    return decodeNarrow(bytes, text, Progress::unwatched()) == notFound;
}

std::string asUtf8(std::string_view bytes) {
    std::string text;
    decodeNarrow(bytes, text, Progress::unwatched());
    return text;
}

} // namespace regraft::io
