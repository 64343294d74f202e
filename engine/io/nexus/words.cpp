#include "engine/io/nexus/words.h"

#include "engine/io/limits.h"
#include "engine/io/tree_reader.h"

namespace regraft::io {
namespace {

bool standsAlone(char c) {
    return c == ';' || c == ',' || c == '=' || c == '(';
}

} // namespace

NexusWords::NexusWords(const Source& source, const Quoting& quoting, std::size_t start)
    : source_(source), quoting_(quoting), text_(source.text) {
    moveTo(start);
}

void NexusWords::moveTo(std::size_t offset) {
    lastEnd_ = offset;
    at_ = afterGaps(text_, offset);
    if (peek() == '[')
        source_.fail(at_, unclosedComment());
}

bool NexusWords::onNewLine() const {
    return std::ranges::any_of(text_.substr(lastEnd_, at_ - lastEnd_), isLineEnd);
}

/// After the first closing quote on the line that ends a word; before that, it is an apostrophe.
std::size_t NexusWords::curlyQuotedEnd() const {
    constexpr std::size_t longest = 1024;
    const std::string_view closing = closingCurlyQuote(text_.substr(at_));
    if (closing.empty())
        return notFound;
    std::string_view ahead = text_.substr(at_, longest);
    ahead = ahead.substr(
        0, std::min(lineEnd(ahead, 0), ahead.find(ahead.substr(0, closing.size()), 1)));
    for (std::size_t at = ahead.find(closing); at != notFound; at = ahead.find(closing, at + 1))
        if (const std::size_t end = at + closing.size();
            end == ahead.size() || isBlank(ahead[end]) || isOneOf(ahead[end], ";,=(:["))
            return at_ + end;
    return notFound;
}

std::size_t NexusWords::wordEnd(char stop) const {
    if (const std::size_t end = curlyQuotedEnd(); end != notFound)
        return end;
    if (isQuote(peek())) {
        const std::size_t end = quoting_.end(text_, at_);
        if (end == notFound)
            source_.fail(at_, unclosedQuote());
        return end;
    }
    if (standsAlone(peek()) || peek() == stop)
        return at_ + 1;
    std::size_t end = at_;
    while (end < text_.size() && !isBlank(text_[end]) && !standsAlone(text_[end]) &&
           text_[end] != '[' && text_[end] != stop)
        ++end;
    return end;
}

std::string NexusWords::next(char stop) {
    const std::size_t end = wordEnd(stop);
    std::string_view word = text_.substr(at_, end - at_);
    std::string buffer;
    if (isQuote(peek()))
        word = quoting_.unquote(word, buffer);
    else if (const std::size_t quote = closingCurlyQuote(word).size(); atQuoted())
        word = word.substr(quote, word.size() - 2 * quote);
    moveTo(end);
    return withLinesJoined(word);
}

std::string NexusWords::name() {
    const std::size_t start = at_;
    std::string word = next();
    if (word.size() > limits::nameBytes)
        source_.fail(start, nameTooLong());
    return word;
}

std::string NexusWords::phrase(std::string_view stops) {
    const std::size_t start = at_;
    std::string words;
    while (!atCommandEnd() && !isOneOf(peek(), stops)) {
        if (!words.empty() && contains(stops, "\n") && onNewLine())
            break;
        if (!words.empty() && at_ > lastEnd_)
            words += ' ';
        words += next();
        if (words.size() > limits::nameBytes)
            source_.fail(start, nameTooLong());
    }
    return words;
}

bool NexusWords::accept(char punctuation) {
    if (peek() != punctuation)
        return false;
    moveTo(at_ + 1);
    return true;
}

void NexusWords::skipCommand() {
    while (!atCommandEnd())
        moveTo(wordEnd());
    accept(';');
}

} // namespace regraft::io
