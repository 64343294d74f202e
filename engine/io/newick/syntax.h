#pragma once

#include "engine/io/text/ascii.h"

#include <optional>

// The quotes and comments that Newick and NEXUS share.
namespace regraft::io {

/// After the bracket that closes the comment opened at `open`, or notFound. Comments nest.
std::size_t commentEnd(std::string_view text, std::size_t open);

/// After any blanks and whole comments.
std::size_t afterGaps(std::string_view text, std::size_t at);

/// Every mark and hybrid tag starts with one of these.
inline constexpr std::string_view markSigns = "{#$";

/// Where `{Test}`, `#1`, `$1` or `#0.002` starts at the end of a label, or notFound.
std::size_t markStart(std::string_view label);

/// Where `#H1`, `#LGT2` or `#3` starts at the end of a label, or notFound.
std::size_t hybridTagStart(std::string_view label);

/// What [&R] or [&U] among the comments at the end of `before` says.
std::optional<bool> statedRooting(std::string_view before);

/// What [&W 0.25] or [&W 1/4] among those comments says.
std::optional<double> statedWeight(std::string_view before);

/// The quote that closes a curly one at the start of `text`; empty if there is none. A word
/// processor turns the quotes that someone types into these.
std::string_view closingCurlyQuote(std::string_view text);

/// How one file puts a quote inside a quoted name: doubled, or also after a backslash.
class Quoting {
public:
    explicit Quoting(std::string_view wholeFile);

    /// After the quote that closes the one at `open`, or notFound.
    std::size_t end(std::string_view text, std::size_t open) const;
    /// The name in `quoted`, which starts and ends with its quotes. May point into `buffer`.
    std::string_view unquote(std::string_view quoted, std::string& buffer) const;

private:
    /// The same for a name in two apostrophes at each end, as some programs write ''Homo sapiens''.
    static std::size_t endOfDoubled(std::string_view text, std::size_t open);

    bool backslashes_ = false;
};

/// Where one tree stands in a text.
struct TreeSpan {
    std::size_t begin = 0;
    std::size_t end = 0;       ///< After its semicolon, if it has one.
    std::size_t mostNodes = 0; ///< Enough to reserve.
    bool complete = false;     ///< Whether all its parentheses close.
};

/// Finds the end of the tree that starts at `begin`, far quicker than parsing it. Without a
/// semicolon, a tree ends with the line on which its parentheses close.
TreeSpan findTreeSpan(std::string_view text, std::size_t begin, const Quoting& quoting);

} // namespace regraft::io
