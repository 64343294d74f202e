#include "engine/io/text/name_forms.h"

#include "engine/io/text/ascii.h"
#include "engine/tree/names.h"

#include <utf8proc.h>

#include <cstdlib>
#include <span>

namespace regraft::io {
namespace {

bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

std::string mapped(std::string_view name, int options) {
    if (std::ranges::all_of(name, isAscii))
        return std::string(name);
    utf8proc_uint8_t* result = nullptr;
    const auto size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                                   static_cast<utf8proc_ssize_t>(name.size()), &result,
                                   static_cast<utf8proc_option_t>(options | UTF8PROC_COMPOSE));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
    if (size < 0)
        return std::string(name);
    return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

template <typename PartsWords>
std::string wordsOf(std::string_view name, PartsWords partsWords) {
    constexpr int plain = UTF8PROC_COMPAT | UTF8PROC_STRIPMARK | UTF8PROC_LUMP | UTF8PROC_IGNORE;
    std::string words;
    char previous = ' ';
    for (const char c : mapped(name, plain)) {
        const bool kept = isLetter(c) || isDigit(c) || !isAscii(c);
        if (kept && !words.empty() && (previous == ' ' || partsWords(previous, c)))
            words += ' ';
        if (kept)
            words += lower(c);
        previous = kept ? c : ' ';
    }
    return mapped(words, UTF8PROC_CASEFOLD);
}

/// Such as ab123456, ott246, or the 012920 of NC_012920.
bool isAccession(std::string_view word) {
    const auto letters =
        static_cast<std::size_t>(std::ranges::find_if(word, isDigit) - word.begin());
    const std::string_view digits = word.substr(letters);
    return isDigits(digits) && (word.starts_with("ott") ? letters == 3 : digits.size() >= 5);
}

/// What may stand beside an accession: a database's code, or a version.
bool isShortCode(std::string_view word) {
    return word.size() <= (isDigits(word) ? 2U : 3U);
}

std::size_t leadingAccessionWords(std::span<const std::string_view> words) {
    const auto first = std::ranges::find_if_not(words, isShortCode);
    if (first == words.end() || !isAccession(*first))
        return 0;
    const bool hasVersion = first + 1 != words.end() && isDigits(first[1]) && isShortCode(first[1]);
    return static_cast<std::size_t>(first - words.begin()) + (hasVersion ? 2 : 1);
}

std::size_t trailingAccessionWords(std::span<const std::string_view> words) {
    std::size_t kept = words.size();
    if (kept > 0 && isDigits(words[kept - 1]) && isShortCode(words[kept - 1]))
        --kept;
    // A bare number at the end is as likely a strain, unless a database's code comes with it.
    if (kept < 2 || !isAccession(words[--kept]))
        return 0;
    if (isDigits(words[kept]) &&
        !contains(" nc nm np nr nz xm xp wp gca gcf ", ' ' + std::string(words[--kept]) + ' '))
        return 0;
    return words.size() - kept;
}

} // namespace

std::string caseless(std::string_view name) {
    return lowered(mapped(matchingKey(name), UTF8PROC_CASEFOLD));
}

std::string withoutPunctuation(std::string_view name) {
    std::string form;
    bool isAfterGap = false;
    for (const char c : name) {
        const bool stays = isLetter(c) || isDigit(c) || static_cast<unsigned char>(c) >= 0x80;
        if (stays && isAfterGap && isDigit(c) && !form.empty() && isDigit(form.back()))
            form += ' ';
        if (stays)
            form += c;
        isAfterGap = !stays;
    }
    return form;
}

std::string plainWords(std::string_view name) {
    return wordsOf(name, [](char, char) { return false; });
}

std::string fineWords(std::string_view name) {
    return wordsOf(name, [](char before, char c) {
        return isDigit(before) != isDigit(c) || (before == lower(before) && c != lower(c));
    });
}

std::string squeezed(std::string_view words) {
    std::string result;
    for (std::size_t at = 0; at < words.size(); ++at)
        if (words[at] != ' ' || (isDigit(words[at - 1]) && isDigit(words[at + 1])))
            result += words[at];
    return result;
}

std::string withoutAccessions(std::string_view words) {
    std::vector<std::string_view> all;
    for (std::size_t at = 0; at < words.size(); at += all.back().size() + 1)
        all.push_back(words.substr(at, words.find(' ', at) - at));
    std::span<const std::string_view> core(all);
    core = core.subspan(leadingAccessionWords(core));
    core = core.first(core.size() - trailingAccessionWords(core));
    const auto isProperWord = [](std::string_view word) {
        return word.size() >= 3 && std::ranges::none_of(word, isDigit);
    };
    if (std::ranges::count_if(core, isProperWord) < 2)
        return {};
    return {core.front().data(), core.back().data() + core.back().size()};
}

} // namespace regraft::io
