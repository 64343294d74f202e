#include "engine/io/newick/syntax.h"

#include "engine/io/text/numbers.h"

#include <cstdint>

namespace regraft::io {
namespace {

constexpr std::size_t blockSize = 64;

struct Census {
    std::uint8_t opening = 0;
    std::uint8_t closing = 0;
    std::uint8_t commas = 0;
    std::uint8_t needingCare = 0;
};

/// Has no branches and a fixed length, so that compilers turn it into vector instructions.
Census censusOfBlock(const char* block) {
    std::uint8_t opening = 0;
    std::uint8_t closing = 0;
    std::uint8_t commas = 0;
    std::uint8_t needingCare = 0;
    for (std::size_t i = 0; i < blockSize; ++i) {
        const char c = block[i];
        opening += c == '(';
        closing += c == ')';
        commas += c == ',';
        needingCare += c == ';';
        needingCare += c == '[';
        needingCare += c == '\'';
        needingCare += c == '"';
        needingCare += static_cast<unsigned char>(c) < ' ';
    }
    return {opening, closing, commas, needingCare};
}

/// An apostrophe inside a name opens nothing.
bool startsLabel(std::string_view text, std::size_t begin, std::size_t at) {
    while (at > begin && isBlank(text[at - 1]))
        --at;
    return at == begin || isOneOf(text[at - 1], "(,)]");
}

/// Whether the text at `at`, on a line after the last parenthesis, still labels the root.
bool continuesTree(std::string_view text, std::size_t at) {
    const std::string_view rest = text.substr(at, 256);
    if (rest.starts_with(':') || rest.starts_with('[')) // A comment here is one left open.
        return true;
    const std::size_t stop = rest.find_first_of("; \t\r\n(),");
    const std::string_view word = rest.substr(0, stop);
    return stop != notFound && rest[stop] == ';' && !sameWord(word, "end") &&
           !sameWord(word, "endblock");
}

class SpanFinder {
public:
    SpanFinder(std::string_view text, std::size_t begin, const Quoting& quoting)
        : text_(text), quoting_(quoting), begin_(begin), at_(begin) {}

    TreeSpan find() {
        for (bool more = true; more && at_ < text_.size();) {
            skipPlainBlocks();
            const std::size_t stop = std::min(at_ + blockSize, text_.size());
            while (more && at_ < stop)
                more = step();
        }
        return {begin_, at_, nodes_, depth_ <= 0};
    }

private:
    void skipPlainBlocks() {
        for (; at_ + blockSize <= text_.size(); at_ += blockSize) {
            const Census block = censusOfBlock(text_.data() + at_);
            if (block.needingCare != 0)
                return;
            depth_ += block.opening - block.closing;
            nodes_ += std::size_t{block.opening} + block.commas;
        }
    }

    /// False at the end of the tree.
    bool step() {
        const char c = text_[at_];
        std::size_t next = at_ + 1;
        depth_ += (c == '(' ? 1 : 0) - (c == ')' ? 1 : 0);
        nodes_ += c == '(' || c == ',' ? 1 : 0;
        if (c == '[') {
            next = commentEnd(text_, at_);
        } else if (isQuote(c) && startsLabel(text_, begin_, at_)) {
            next = quoting_.end(text_, at_);
        } else if (isLineEnd(c) && depth_ <= 0) {
            next = afterGaps(text_, at_);
            if (!continuesTree(text_, next))
                return false;
        }
        at_ = std::min(next, text_.size());
        return c != ';';
    }

    std::string_view text_;
    const Quoting& quoting_;
    std::size_t begin_;
    std::size_t at_;
    std::size_t nodes_ = 1;
    std::ptrdiff_t depth_ = 0;
};

/// The first value that `read` finds in the comments at the end of `before`, from the last back.
template <typename Read>
auto statedInComments(std::string_view before, Read read) -> decltype(read(before)) {
    constexpr std::size_t reach = 4096;
    before.remove_prefix(before.size() - std::min(before.size(), reach));
    for (before = trimmed(before); before.ends_with(']') && contains(before, "[");) {
        const std::size_t open = before.rfind('[');
        const std::string_view comment = before.substr(open + 1, before.size() - open - 2);
        if (const auto value = read(trimmed(comment.substr(0, comment.find(',')))))
            return value;
        before = trimmed(before.substr(0, open));
    }
    return {};
}

} // namespace

std::size_t commentEnd(std::string_view text, std::size_t open) {
    std::ptrdiff_t depth = 0;
    for (std::size_t at = open;;) {
        const std::size_t close = text.find(']', at);
        if (close == notFound)
            return notFound;
        const std::string_view before = text.substr(0, close);
        for (at = before.find('[', at); at != notFound; at = before.find('[', at + 1))
            ++depth;
        at = close + 1;
        if (--depth <= 0)
            return at;
    }
}

std::size_t afterGaps(std::string_view text, std::size_t at) {
    for (;;) {
        at = afterBlanks(text, at);
        const std::size_t end =
            at < text.size() && text[at] == '[' ? commentEnd(text, at) : notFound;
        if (end == notFound)
            return at;
        at = end;
    }
}

std::size_t markStart(std::string_view label) {
    if (label.ends_with('}')) {
        const std::size_t open = label.find_last_of("{}", label.size() - 2);
        return open != notFound && label[open] == '{' && open + 2 < label.size() ? open : notFound;
    }
    if (label.empty() || !isDigit(label.back()))
        return notFound;
    const std::size_t sign = std::min(label.find('#'), label.find('$')) == notFound
                                 ? notFound
                                 : label.find_last_of("#$");
    return sign != notFound && parseNumber(trimmed(label.substr(sign + 1))) ? sign : notFound;
}

std::size_t hybridTagStart(std::string_view label) {
    const std::size_t sign = label.rfind('#');
    if (sign == notFound)
        return notFound;
    const std::string_view tag = label.substr(sign + 1);
    return isDigits({std::ranges::find_if_not(tag, isLetter), tag.end()}) ? sign : notFound;
}

std::optional<bool> statedRooting(std::string_view before) {
    return statedInComments(before, [](std::string_view comment) {
        return sameWord(comment, "&R") || sameWord(comment, "&U")
                   ? std::optional(sameWord(comment, "&R"))
                   : std::nullopt;
    });
}

std::optional<double> statedWeight(std::string_view before) {
    return statedInComments(before, [](std::string_view comment) -> std::optional<double> {
        if (!startsWithWord(comment, "&W"))
            return {};
        comment = trimmed(comment.substr(2));
        comment.remove_prefix(comment.starts_with('=') ? 1 : 0);
        const std::size_t slash = comment.find('/');
        const auto above = parseNumber(trimmed(comment.substr(0, slash)));
        const auto below = slash == notFound ? 1 : parseNumber(trimmed(comment.substr(slash + 1)));
        constexpr double most = 1e15; // Sums of such weights stay finite.
        if (!above || !below || *above < 0 || *below <= 0 || *above / *below > most)
            return {};
        return *above / *below;
    });
}

std::string_view closingCurlyQuote(std::string_view text) {
    return text.starts_with("‘") ? "’" : text.starts_with("“") ? "”" : "";
}

Quoting::Quoting(std::string_view wholeFile) {
    // By the standard, \' ends a name or starts a doubled quote. Anything else gives the file away.
    for (std::size_t at = wholeFile.find("\\'"); at != notFound && !backslashes_;
         at = wholeFile.find("\\'", at + 1))
        backslashes_ = at + 2 < wholeFile.size() && !isOneOf(wholeFile[at + 2], "':,);[\r\n");
}

std::size_t Quoting::endOfDoubled(std::string_view text, std::size_t open) {
    constexpr std::size_t longest = 1024;
    const std::string_view ahead = text.substr(open, longest);
    // Two apostrophes are otherwise an empty name, and three start a name with an apostrophe.
    if (ahead.size() < 3 || !ahead.starts_with("''") || isBlank(ahead[2]) ||
        isOneOf(ahead[2], "'(),:;[="))
        return notFound;
    const std::size_t close = ahead.find("''", 2);
    return close == notFound ? notFound : open + close + 2;
}

std::size_t Quoting::end(std::string_view text, std::size_t open) const {
    if (const std::size_t doubled = endOfDoubled(text, open); doubled != notFound)
        return doubled;
    const char quote = text[open];
    for (std::size_t at = text.find(quote, open + 1); at != notFound; at = text.find(quote, at)) {
        if (backslashes_ && text[at - 1] == '\\')
            at += 1;
        else if (at + 1 < text.size() && text[at + 1] == quote)
            at += 2;
        else
            return at + 1;
    }
    return notFound;
}

std::string_view Quoting::unquote(std::string_view quoted, std::string& buffer) const {
    if (endOfDoubled(quoted, 0) == quoted.size())
        return quoted.substr(2, quoted.size() - 4);
    const char quote = quoted.front();
    const std::string_view inside = quoted.substr(1, quoted.size() - 2);
    if (inside.find(quote) == notFound)
        return inside;
    buffer.clear();
    for (std::size_t at = 0; at < inside.size(); ++at) {
        const bool escapes = inside[at] == quote || (backslashes_ && inside[at] == '\\');
        if (escapes && at + 1 < inside.size() && inside[at + 1] == quote)
            ++at;
        buffer += inside[at];
    }
    return buffer;
}

TreeSpan findTreeSpan(std::string_view text, std::size_t begin, const Quoting& quoting) {
    return SpanFinder(text, begin, quoting).find();
}

} // namespace regraft::io
