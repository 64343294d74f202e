#include "engine/io/text/source.h"

#include "engine/io/diagnosis.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/unpacking.h"

#include <mutex>

namespace regraft::io {
namespace {

constexpr std::size_t blockSize = 0x400;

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

struct Source::LineIndex {
    struct Position {
        std::size_t line = 1;
        std::size_t column = 1;
    };
    std::once_flag made;
    std::vector<Position> ofBlocks;

    static Position advanced(Position position, const std::string& all, std::size_t from,
                             std::size_t to) {
        const std::string_view passed = std::string_view(all).substr(from, to - from);
        const auto lastBreak = std::find_if(passed.rbegin(), passed.rend(), isLineEnd);
        return {position.line + lineEndsBetween(all, from, to),
                (lastBreak == passed.rend() ? position.column : 1) +
                    characterCount({lastBreak.base(), passed.end()})};
    }

    Position find(const std::string& all, std::size_t offset) {
        std::call_once(made, [&] {
            ofBlocks.resize(1);
            for (std::size_t end = blockSize; end <= all.size(); end += blockSize)
                ofBlocks.push_back(advanced(ofBlocks.back(), all, end - blockSize, end));
        });
        offset = std::min(offset, all.size());
        const std::size_t block = std::min(offset / blockSize, ofBlocks.size() - 1);
        return advanced(ofBlocks[block], all, block * blockSize, offset);
    }
};

std::shared_ptr<Source::LineIndex> Source::emptyIndex() {
    return std::make_shared<LineIndex>();
}

Source Source::fromBytes(std::string bytes, std::string name, const Progress& progress,
                         std::string_view encoding) {
    Source source{std::move(name), std::move(bytes)};
    unpackInPlace(source, progress);
    if (auto kind = diagnoseBySignature(source.text))
        source.fail(std::move(*kind));
    decodeInPlace(source, encoding, progress);
    if (afterBlanks(source.text, 0) == source.text.size())
        source.fail(Message::tr("the file is empty"));
    return source;
}

std::size_t Source::lineAt(std::size_t offset) const {
    return lines->find(text, offset).line;
}

Place Source::placeAt(std::size_t offset) const {
    constexpr std::size_t reach = 50;
    const std::string_view all = text;
    offset = characterStart(all, offset);
    std::size_t from = offset;
    while (from > 0 && offset - from < reach && !isLineEnd(all[from - 1]))
        --from;
    from = characterStart(all, from);
    const LineIndex::Position position = lines->find(text, offset);
    const std::size_t to = lineEnd(all.substr(0, characterStart(all, offset + reach)), offset);
    return {.file = name,
            .line = position.line,
            .column = position.column,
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
