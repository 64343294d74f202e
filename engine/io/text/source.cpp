#include "engine/io/text/source.h"

#include "engine/io/diagnosis.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/bytes.h"
#include "engine/io/text/decoding.h"

namespace regraft::io {
namespace {

constexpr std::size_t blockSize = 0x10000;

std::size_t lineEndsBetween(const std::string& text, std::size_t from, std::size_t to) {
    const std::string_view head = std::string_view(text).substr(0, to);
    std::size_t count = 0;
    for (const char end : {'\n', '\r'})
        for (std::size_t at = head.find(end, from); at != notFound; at = head.find(end, at + 1))
            count += end == '\n' || text[at + 1] != '\n' ? 1 : 0;
    return count;
}

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

std::size_t characterCount(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

std::size_t characterStart(std::string_view text, std::size_t at) {
    at = std::min(at, text.size());
    while (at > 0 && at < text.size() && !startsCharacter(text[at]))
        --at;
    return at;
}

std::string printable(std::string_view text) {
    std::string result(text);
    std::ranges::replace_if(result, isBlank, ' ');
    return result;
}

} // namespace

Source Source::fromBytes(std::string bytes, std::string name, const Progress& progress) {
    Source source{std::move(name), std::move(bytes)};
    // A download of a .gz file is sometimes packed once more on its way.
    for (int layer = 0; layer < 2 && isGzip(source.text); ++layer)
        source.text = gunzip(source.text, source.name, progress);
    requireSizeWithinLimit(source.text.size(), source.name);
    if (auto kind = diagnoseBySignature(source.text))
        source.fail(std::move(*kind));
    decodeInPlace(source, progress);
    if (afterBlanks(source.text, 0) == source.text.size())
        source.fail(Message::tr("the file is empty"));
    for (std::size_t end = blockSize; end < source.text.size(); end += blockSize)
        source.linesBeforeBlock.push_back(source.linesBeforeBlock.back() +
                                          lineEndsBetween(source.text, end - blockSize, end));
    return source;
}

std::size_t Source::lineAt(std::size_t offset) const {
    const std::size_t block = std::min(offset / blockSize, linesBeforeBlock.size() - 1);
    return 1 + linesBeforeBlock[block] + lineEndsBetween(text, block * blockSize, offset);
}

Place Source::placeAt(std::size_t offset) const {
    constexpr std::size_t reach = 50;
    const std::string_view all = text;
    offset = characterStart(all, offset);
    std::size_t lineStart = offset;
    while (lineStart > 0 && !isLineEnd(all[lineStart - 1]))
        --lineStart;
    const std::size_t from = characterStart(all, offset - std::min(reach, offset - lineStart));
    const std::size_t to = lineEnd(all.substr(0, characterStart(all, offset + reach)), offset);
    return {.file = name,
            .line = lineAt(offset),
            .column = characterCount(all.substr(lineStart, offset - lineStart)) + 1,
            .excerpt = printable(all.substr(from, to - from)),
            .excerptColumn = characterCount(all.substr(from, offset - from)) + 1};
}

void Source::fail(std::size_t offset, Message cause) const {
    throw Error(std::move(cause), placeAt(offset));
}

void Source::fail(Message cause) const {
    throw Error(std::move(cause), {.file = name});
}

std::string snippet(std::string_view text) {
    const std::size_t end = characterStart(text, 40);
    return printable(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

} // namespace regraft::io
