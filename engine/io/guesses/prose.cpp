#include "engine/io/guesses/prose.h"

#include "engine/io/text/ascii.h"

namespace regraft::io {
namespace {

/// After the parenthesis that closes the one at the start, or notFound.
std::size_t groupEnd(std::string_view text) {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        depth += text[at] == '(' ? 1 : 0;
        if (text[at] == ')' && --depth == 0)
            return at + 1;
    }
    return notFound;
}

/// In a tree a parenthesis opens after another or after a comma; in prose, after a word.
bool nestsLikeATree(std::string_view text) {
    const std::size_t inner = text.find('(', 1);
    if (inner == notFound)
        return false;
    const char before = trimmed(text.substr(0, inner)).back();
    return before == '(' || before == ',' || before == ']';
}

} // namespace

Likeness likenessOf(std::string_view before, std::string_view rest) {
    const std::size_t end = groupEnd(rest);
    const std::string_view group = rest.substr(0, end);
    const std::string_view after = end == notFound ? "" : trimmed(rest.substr(end));
    const bool startsLine = before.empty();
    if (end == notFound)
        return startsLine || nestsLikeATree(group) || rest.size() == 1 ||
                       (isOneOf(rest.back(), ",;") && contains(rest, ",") && !contains(rest, " "))
                   ? Likeness::Tree
                   : Likeness::Prose;
    if (nestsLikeATree(group) && (startsLine || contains(group, ",")))
        return Likeness::Tree;
    const bool listsNames = contains(group, ",");
    // Quotes and comments may hold parentheses, which throws the counting off.
    if (startsLine &&
        (after.ends_with(';') || after.starts_with(',') || containsAny(group, "'\"[")))
        return Likeness::Tree;
    // Commas without spaces are no one's prose.
    if (listsNames && !contains(group, ", ") &&
        (startsLine ? !contains(after, " ") : after.ends_with(';')))
        return Likeness::Tree;
    if (startsLine ? !contains(after, " ") || listsNames : listsNames && after == ";")
        return Likeness::MaybeTree;
    return Likeness::Prose;
}

bool isRemark(std::string_view text) {
    text = trimmed(text);
    const auto count = [&](char c) { return std::ranges::count(text, c); };
    const auto lengthAfter = [](char a, char b) { return a == ':' && isDigit(b); };
    return text.size() < 4096 && !text.ends_with(';') && !nestsLikeATree(text) &&
           std::ranges::adjacent_find(text, lengthAfter) == text.end() &&
           count(' ') >= 3 * (count(',') + 1);
}

bool isQuotedInRemark(std::string_view before, std::string_view rest) {
    return !rest.ends_with(';') && groupEnd(rest) == notFound && contains(trimmed(before), " ") &&
           !trimmed(before).ends_with('=') && !trimmed(before).ends_with(']');
}

bool isTreeFragment(std::string_view text) {
    text = trimmed(text);
    const auto count = [&](char c) { return std::ranges::count(text, c); };
    const bool closesMore = count(')') > count('(');
    return count(',') > count(' ') && (closesMore || text.ends_with(','));
}

std::string_view asTreeName(std::string_view text) {
    text = trimmed(text.substr(0, text.find('[')));
    if (text.ends_with('=') && startsWithWord(text, "tree "))
        text.remove_prefix(5);
    while (!text.empty() && isOneOf(text.front(), ">#\"' "))
        text.remove_prefix(1);
    while (!text.empty() && isOneOf(text.back(), "=:,\"' \t"))
        text.remove_suffix(1);
    return text.size() > 200 ? std::string_view() : text;
}

} // namespace regraft::io
