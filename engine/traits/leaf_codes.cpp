#include "engine/traits/leaf_codes.h"

#include "engine/io/text/ascii.h"

#include <algorithm>
#include <functional>
#include <map>
#include <vector>

namespace regraft {
namespace {

bool isOutsideAscii(char c) {
    return static_cast<unsigned char>(c) >= 0x80U;
}

/// The runs of letters and digits.
std::vector<std::string_view> tokensOf(std::string_view text) {
    std::vector<std::string_view> tokens;
    std::size_t start = 0;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at < text.size() &&
            (io::isLetter(text[at]) || io::isDigit(text[at]) || isOutsideAscii(text[at])))
            continue;
        if (at > start)
            tokens.push_back(text.substr(start, at - start));
        start = at + 1;
    }
    return tokens;
}

bool isSpeltAsWord(std::string_view token) {
    return token.size() >= 3 && !io::isDigit(token.front()) &&
           std::ranges::all_of(token.substr(1),
                               [](char c) { return (c >= 'a' && c <= 'z') || isOutsideAscii(c); });
}

} // namespace

bool hasWord(std::string_view text) {
    return std::ranges::any_of(tokensOf(text), isSpeltAsWord);
}

double shareOfCodes(std::span<const std::string_view> names) {
    std::map<std::string_view, std::size_t> withToken;
    std::map<std::size_t, std::size_t> withLength;
    for (const std::string_view name : names) {
        ++withLength[name.size()];
        for (const std::string_view token : tokensOf(name))
            ++withToken[token];
    }
    // One word that most names have, such as "sample", tells nothing. Two may be a species.
    const auto isSerial = [&](std::vector<std::string_view> tokens) {
        std::erase_if(tokens, std::not_fn(isSpeltAsWord));
        return tokens.empty() || (tokens.size() == 1 && 2 * withToken[tokens[0]] > names.size());
    };
    const auto isCode = [&](std::string_view name) {
        const std::vector<std::string_view> tokens = tokensOf(name);
        if (std::ranges::any_of(name, io::isDigit))
            return isSerial(tokens);
        // Cat, Dog, Pig and Rat have one length by chance, which a dozen real names do not.
        constexpr std::size_t beyondChance = 12;
        const std::size_t alike = withLength[name.size()];
        return tokens.size() == 1 && 4 * alike > 3 * names.size() &&
               (!hasWord(name) || alike >= beyondChance);
    };
    return static_cast<double>(std::ranges::count_if(names, isCode)) /
           static_cast<double>(std::max<std::size_t>(names.size(), 1));
}

bool abbreviates(std::string_view name, std::string_view label) {
    const std::vector<std::string_view> ofName = tokensOf(name);
    const std::vector<std::string_view> ofLabel = tokensOf(label);
    if (ofName.empty() || ofLabel.empty() || io::startsWithWord(ofName[0], ofLabel[0]))
        return false;
    const std::string letters =
        io::lowered(ofName[0].substr(0, io::firstOf(ofName[0], "0123456789")));
    std::size_t found = 0;
    for (const char c : label)
        found += found < letters.size() && io::lower(c) == letters[found] ? 1 : 0;
    return found == letters.size() && letters.starts_with(io::lower(label[0]));
}

} // namespace regraft
