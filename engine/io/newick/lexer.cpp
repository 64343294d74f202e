#include "engine/io/newick/lexer.h"

#include "engine/io/limits.h"
#include "engine/io/newick/writing.h"
#include "engine/io/tree_reader.h"

#include <utility>

namespace regraft::io {

constinit const std::array<NewickLexer::Kind, 256> NewickLexer::kinds = [] {
    std::array<Kind, 256> table{};
    for (unsigned char blank = 0; blank <= ' '; ++blank)
        table[blank] = Kind::NeedsCare;
    // The last is the first byte of the curly quotes.
    for (const char c : std::string_view("'\"<{#$\xE2"))
        table[static_cast<unsigned char>(c)] = Kind::NeedsCare;
    for (const char c : std::string_view("(),:;["))
        table[static_cast<unsigned char>(c)] = Kind::Delimiter;
    return table;
}();

NewickLexer::NewickLexer(const Source& source, const TreeSpan& span, const Quoting& quoting,
                         NodeLabels& labels)
    : source_(source), quoting_(quoting), labels_(labels),
      text_(std::string_view(source.text).substr(0, span.end)), at_(span.begin) {}

void NewickLexer::skipSomeGaps() {
    for (at_ = afterBlanks(text_, at_); peek() == '['; at_ = afterBlanks(text_, at_)) {
        const std::size_t end = commentEnd(text_, at_);
        if (end == notFound)
            source_.fail(at_, unclosedComment());
        labels_.addComment(text_.substr(at_ + 1, end - at_ - 2));
        at_ = end;
    }
}

std::string_view NewickLexer::readAnyLabel() {
    const std::size_t start = at_;
    const std::string_view label =
        onOneLine(isQuote(peek())                                ? readQuotedLabel()
                  : closingCurlyQuote(text_.substr(at_)).empty() ? readField()
                                                                 : readCurlyQuoted(),
                  label_);
    labels_.clues.markSigns =
        labels_.clues.markSigns || (!quoted_ && containsAny(label, markSigns));
    if (label.size() > limits::nameBytes)
        source_.fail(start, nameTooLong());
    return label;
}

std::string_view NewickLexer::readQuotedLabel() {
    const std::size_t start = at_;
    const std::size_t end = quoting_.end(text_, start);
    if (end == notFound)
        source_.fail(start, unclosedQuote());
    const std::string_view quoted = text_.substr(start, end - start);
    at_ = end;
    const std::string_view more = readField();
    quoted_ = more.empty();
    if (quoted_)
        return quoting_.unquote(quoted, label_);
    if (markStart(more) == 0 || hybridTagStart(more) == 0) {
        labels_.clues.sureMarks = labels_.clues.sureMarks || markStart(more) == 0;
        return label_ = std::string(quoting_.unquote(quoted, label_)).append(more);
    }

    // Names such as 'Baker's yeast' or 'Candidatus Zorba' sp. 2
    if (isQuote(more.front()) || containsAny(quoted, "(),:;"))
        source_.fail(start, Message::tr("more text follows this quoted name; a quote or a comma "
                                        "seems to be missing"));
    const std::string_view whole(
        quoted.data(), static_cast<std::size_t>(more.data() - quoted.data()) + more.size());
    return whole.back() == whole.front() ? whole.substr(1, whole.size() - 2) : whole;
}

/// Up to the first closing quote that ends a label; before that, it is an apostrophe.
std::string_view NewickLexer::readCurlyQuoted() {
    const std::string_view closing = closingCurlyQuote(text_.substr(at_));
    const std::size_t start = at_ + closing.size();
    std::string_view ahead = text_.substr(0, start + longestQuickLabel);
    // Another opening quote means that this one is never closed.
    ahead = ahead.substr(0, ahead.find(text_.substr(at_, closing.size()), start));
    for (std::size_t end = ahead.find(closing, start); end != notFound;
         end = ahead.find(closing, end + 1)) {
        const std::size_t next = afterBlanks(text_, end + closing.size());
        if (next == text_.size() || endsField(next)) {
            at_ = next;
            quoted_ = needsQuotes(text_.substr(start, end - start));
            return text_.substr(start, end - start);
        }
    }
    return readField();
}

/// SIMMAP's {state,length:state,length} in place of a length, which is their sum.
std::optional<double> NewickLexer::readCharacterMap() {
    const std::size_t close = peek() == '{' ? firstOf(text_, "{}();", at_ + 1) : notFound;
    if (close == notFound || text_[close] != '}')
        return {};
    const std::string_view map = text_.substr(at_ + 1, close - at_ - 1);
    double sum = 0;
    for (std::size_t at = 0; at <= map.size();) {
        const std::string_view segment = map.substr(at, map.find(':', at) - at);
        const auto length = parseNumber(trimmed(segment.substr(segment.rfind(',') + 1)));
        if (!length || !contains(segment, ",") || !std::isfinite(sum += *length))
            return {};
        at += segment.size() + 1;
    }
    labels_.annotations.add("map", labels_.annotations.keep('{' + withLinesJoined(map) + '}'));
    sawCharacterMap_ = true;
    at_ = close + 1;
    return sum;
}

double NewickLexer::readAnyLength() {
    if (const auto sum = readCharacterMap())
        return *sum;
    const std::size_t start = at_;
    const std::string_view field = onOneLine(readField(), number_);
    // Placement programs number edges as {7}; PAML and HyPhy mark them as #1, $1 or {Foreground}.
    const auto mark = std::ranges::find_if(field, [](char c) { return isOneOf(c, markSigns); });
    const std::string_view number = trimmed({field.begin(), mark});
    const auto length = parseNumber(number);
    // At the very end, the parser has the better message: the text is cut short.
    if (!length && !meansMissing(number) &&
        (peek() != '\0' || start == at_ || !isDigit(text_[start])))
        source_.fail(start, notALength(field));
    if (mark != field.end())
        labels_.annotations.add(markKey, labels_.annotations.keep({mark, field.end()}));
    return length.value_or(missingLength);
}

/// Up to the next delimiter, trimmed.
std::string_view NewickLexer::readField() {
    const std::size_t start = at_;
    for (; at_ < text_.size() && kindOf(text_[at_]) != Kind::Delimiter; ++at_) {
        if (const std::size_t end = text_[at_] == '<' ? mesquiteNoteEnd(at_) : notFound;
            end != notFound) {
            labels_.annotations.parse(text_.substr(at_ + 1, end - at_ - 2));
            return trimmed(text_.substr(start, std::exchange(at_, end) - start));
        }
    }
    return trimmed(text_.substr(start, at_ - start));
}

/// After a note such as <color = 5, width = 2>, or notFound if `open` starts none.
std::size_t NewickLexer::mesquiteNoteEnd(std::size_t open) const {
    const std::size_t close = text_.find_first_of("<>()[;'", open + 1);
    const bool isNote = close != notFound && text_[close] == '>' &&
                        contains(text_.substr(open, close - open), " = ");
    return isNote ? close + 1 : notFound;
}

/// Undoes wrapping: a line break with blanks around it was a space, and a bare one was nothing.
std::string_view NewickLexer::onOneLine(std::string_view field, std::string& buffer) {
    if (std::ranges::none_of(field, isLineEnd))
        return field;
    firstJoin_ = std::min(firstJoin_, at_);
    std::string joined;
    for (std::size_t at = 0; at < field.size();) {
        const std::string_view gap = field.substr(at, afterBlanks(field, at) - at);
        if (gap.empty())
            joined += field[at];
        else if (std::ranges::none_of(gap, isLineEnd))
            joined += gap;
        else if (!std::ranges::all_of(gap, isLineEnd))
            joined += ' ';
        at += std::max<std::size_t>(gap.size(), 1);
    }
    return buffer = std::move(joined);
}

} // namespace regraft::io
