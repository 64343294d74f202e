#pragma once

#include "engine/io/newick/syntax.h"
#include "engine/io/text/source.h"

namespace regraft::io {

/// A cursor over the words of a NEXUS file. Between calls it stands on the start of a word.
class NexusWords {
public:
    NexusWords(const Source& source, const Quoting& quoting, std::size_t start);

    std::size_t offset() const { return at_; }
    bool atEnd() const { return at_ == text_.size(); }
    char peek() const { return atEnd() ? '\0' : text_[at_]; }
    bool atCommandEnd() const { return atEnd() || peek() == ';'; }
    /// Whether a line break lies between the last word and the next.
    bool onNewLine() const;

    /// Whether the next word is in quotes, straight or curly.
    bool atQuoted() const { return isQuote(peek()) || curlyQuotedEnd() != notFound; }

    /// A quoted word, a bare word, or one of ; , = and the opening parenthesis. A bare word also
    /// ends before `stop`.
    std::string next(char stop = ';');
    /// As next(), but refuses a word past the limit for names.
    std::string name();
    /// The words up to the end of the command or one of `stops`, joined by spaces.
    std::string phrase(std::string_view stops);
    /// Passes `punctuation` if it is next.
    bool accept(char punctuation);
    /// Goes past the next semicolon.
    void skipCommand();
    void moveTo(std::size_t offset);

private:
    std::size_t wordEnd(char stop = ';') const;
    std::size_t curlyQuotedEnd() const;

    const Source& source_;
    const Quoting& quoting_;
    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t lastEnd_ = 0;
};

} // namespace regraft::io
