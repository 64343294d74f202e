#pragma once

#include "engine/io/newick/syntax.h"
#include "engine/io/node_labels.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"

namespace regraft::io {

/// Reads the labels, lengths and comments of one Newick tree. What machines write takes the inline
/// paths; what people type takes the others.
class NewickLexer {
public:
    /// Comments go to `labels`.
    NewickLexer(const Source& source, const TreeSpan& span, const Quoting& quoting,
                NodeLabels& labels);

    std::size_t offset() const { return at_; }
    /// 0 at the end of the tree's text.
    char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
    void advance() { ++at_; }

    /// Skips blanks and comments.
    void skipGaps() {
        if (const char c = peek(); isBlank(c) || c == '[')
            skipSomeGaps();
    }

    /// Empty if there is none. Lasts until the next label is read.
    std::string_view readLabel() {
        std::size_t end = at_;
        quoted_ = false;
        while (end < text_.size() && kindOf(text_[end]) == Kind::Plain)
            ++end;
        if (!endsField(end) || end - at_ > longestQuickLabel)
            return readAnyLabel();
        const std::string_view label(text_.data() + at_, end - at_);
        at_ = end;
        return label;
    }

    /// Of the last label.
    bool wasQuoted() const { return quoted_; }

    /// After the colon. NaN if it is missing.
    double readLength() {
        double length = 0;
        const std::size_t end = readShortDecimal(text_, at_, length);
        if (end == at_ || !endsField(end))
            return readAnyLength();
        at_ = end;
        return length;
    }

    /// Where a name or number was first joined across a line break, or notFound.
    std::size_t firstJoin() const { return firstJoin_; }
    bool sawCharacterMap() const { return sawCharacterMap_; }

private:
    enum class Kind : unsigned char { Plain, Delimiter, NeedsCare };
    static constexpr std::size_t longestQuickLabel = 1024;
    static const std::array<Kind, 256> kinds;

    static Kind kindOf(char c) { return kinds[static_cast<unsigned char>(c)]; }
    bool endsField(std::size_t at) const {
        return at < text_.size() && kindOf(text_[at]) == Kind::Delimiter;
    }

    void skipSomeGaps();
    std::string_view readAnyLabel();
    std::string_view readQuotedLabel();
    double readAnyLength();
    std::optional<double> readCharacterMap();
    std::string_view readCurlyQuoted();
    std::string_view readField();
    std::size_t mesquiteNoteEnd(std::size_t open) const;
    std::string_view onOneLine(std::string_view field, std::string& buffer);

    const Source& source_;
    const Quoting& quoting_;
    NodeLabels& labels_;
    std::string_view text_; ///< From the start of the source to the end of the tree.
    std::size_t at_;
    std::size_t firstJoin_ = notFound;
    bool quoted_ = false;
    bool sawCharacterMap_ = false;
    std::string label_;
    std::string number_;
};

} // namespace regraft::io
