#pragma once

#include <algorithm>
#include <string>
#include <string_view>

// Unlike <cctype>, these never depend on the locale.
namespace regraft::io {

inline constexpr std::size_t notFound = std::string_view::npos;

/// Control characters count too.
constexpr bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}
constexpr bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}
constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isQuote(char c) {
    return c == '\'' || c == '"';
}
constexpr bool isOneOf(char c, std::string_view set) {
    return set.find(c) != notFound;
}
constexpr char lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool isLetter(char c) {
    return lower(c) >= 'a' && lower(c) <= 'z';
}

inline std::string lowered(std::string_view text) {
    std::string result(text);
    std::ranges::transform(result, result.begin(), lower);
    return result;
}

inline bool sameWord(std::string_view a, std::string_view b) {
    return std::ranges::equal(a, b, {}, lower, lower);
}

inline bool startsWithWord(std::string_view text, std::string_view word) {
    return sameWord(text.substr(0, word.size()), word);
}

inline bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != notFound;
}

/// Unlike find_first_of, makes no call for each character.
inline std::size_t firstOf(std::string_view text, std::string_view set, std::size_t at = 0) {
    for (; at < text.size(); ++at)
        for (const char wanted : set)
            if (text[at] == wanted)
                return at;
    return notFound;
}

inline bool containsAny(std::string_view text, std::string_view set) {
    return firstOf(text, set) != notFound;
}

inline std::size_t afterBlanks(std::string_view text, std::size_t at) {
    while (at < text.size() && isBlank(text[at]))
        ++at;
    return at;
}

/// Of the line that holds `at`, before its line break.
inline std::size_t lineEnd(std::string_view text, std::size_t at) {
    while (at < text.size() && !isLineEnd(text[at]))
        ++at;
    return at;
}

inline std::string_view trimmed(std::string_view text) {
    text.remove_prefix(afterBlanks(text, 0));
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// With one space in place of each line break and the blanks around it.
inline std::string withLinesJoined(std::string_view text) {
    std::string joined;
    for (std::size_t at = 0; at < text.size();) {
        const bool breaks = isLineEnd(text[at]);
        if (!breaks || !joined.ends_with(' '))
            joined += breaks ? ' ' : text[at];
        at = breaks ? afterBlanks(text, at) : at + 1;
    }
    return joined;
}

} // namespace regraft::io
