#include "engine/io/guesses/encoding.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/code_pages.h"
#include "engine/io/text/decoding.h"

#include <uchardet.h>

#include <memory>
#include <set>

namespace regraft::io {
namespace {

using Words = std::set<std::string_view>;

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// The distinct words with a byte beyond ASCII. The rest of a tree says nothing of its language.
Words tellingWords(std::string_view bytes) {
    constexpr std::size_t enoughBytes = 0x10000;
    Words words;
    for (std::size_t at = 0, held = 0; at < bytes.size() && held < enoughBytes; ++at) {
        const std::size_t start = at;
        // The second byte of an East Asian character can be any from '@' on.
        while (at < bytes.size() && at - start < enoughBytes &&
               (isHigh(bytes[at]) || isLetter(bytes[at]) ||
                (at > start && isHigh(bytes[at - 1]) && bytes[at] >= '@')))
            ++at;
        const std::string_view word = bytes.substr(start, at - start);
        if (std::ranges::any_of(word, isHigh) && words.insert(word).second)
            held += word.size();
    }
    return words;
}

/// Whether Windows-1252 makes it a letter, or a sign that people put into names.
bool isUsualInWestern(char c) {
    return !isHigh(c) || static_cast<unsigned char>(c) >= 0xC0 ||
           isOneOf(c, "\x85\x8A\x8C\x8E\x91\x92\x93\x94\x96\x97\x9A\x9C\x9E\xA0\xAA\xAB\xB0\xB1\xB4"
                      "\xB2\xB3\xB5\xB7\xBA\xBB");
}

/// Latin script has an accent here and there; in others, most bytes are beyond ASCII.
bool isInOtherScript(std::string_view word) {
    const auto high = static_cast<std::size_t>(std::ranges::count_if(word, isHigh));
    const bool hasLongRun = std::search_n(word.begin(), word.end(), 4, true,
                                          [](char c, bool) { return isHigh(c); }) != word.end();
    const bool isUnusual = !std::ranges::all_of(word, isUsualInWestern);
    return hasLongRun || (word.size() >= 2 && high == word.size()) ||
           (word.size() >= 2 && 2 * high >= word.size() && isUnusual);
}

std::string detect(const std::string& sample) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    // uchardet discounts the East Asian encodings until it has seen many characters.
    constexpr std::size_t enoughBytes = 400;
    std::string repeated = sample;
    while (repeated.size() < enoughBytes)
        repeated += sample;
    uchardet_handle_data(detector.get(), repeated.data(), repeated.size());
    uchardet_data_end(detector.get());
    return canonicalEncoding(uchardet_get_charset(detector.get()));
}

bool isAmong(const std::string& encoding, std::string_view names) {
    return contains(names, ' ' + encoding + ' ');
}

/// Whether Windows-1252 would put a sign amid letters (ł, ą, ż), or an accent where Western
/// languages do not have it (ě, ří).
bool isPlainlyCentralEuropean(std::string_view word) {
    for (std::size_t at = 0; at + 1 < word.size(); ++at) {
        const char before = at > 0 ? word[at - 1] : ' ';
        if (isLetter(word[at + 1]) && (isOneOf(word[at], "\x8D\x8F\x9D\xA3\xAF\xBE") ||
                                       (isLetter(before) && isOneOf(word[at], "\xB3\xB9\xBF")) ||
                                       (isOneOf(before, "dnvb") && word[at] == '\xEC')))
            return true;
    }
    return contains(word, "\xF8\xED") || word.starts_with("\xA3\xF3");
}

/// İ at the start, or ı after a consonant at the end. Icelandic has the same bytes elsewhere.
bool isPlainlyTurkish(std::string_view word) {
    return word.size() > 3 &&
           (word.front() == '\xDD' ||
            (word.back() == '\xFD' && isOneOf(word[word.size() - 2], "lrstz\xF0\xFE")));
}

/// A few names are too little for uchardet to tell Latin code pages apart, so it only confirms what
/// the spelling shows.
std::vector<std::string> latinEncodings(const Words& words, const std::string& sample) {
    const std::string detected = detect(sample);
    if (std::ranges::any_of(words, isPlainlyCentralEuropean))
        return {detected == "ISO-8859-2" && containsAny(sample, "\xA9\xAE\xB1\xB6\xBC")
                    ? detected
                    : "windows-1250"};
    if (isAmong(detected, " windows-1254 ISO-8859-3 ") &&
        std::ranges::any_of(words, isPlainlyTurkish))
        return {"windows-1254"};
    return {};
}

/// Small letters after the first, as Windows codes Cyrillic and Greek. East Asian characters that
/// look so are rare ones.
bool isAlphabetic(std::string_view word) {
    const auto isSmall = [](char c) { return static_cast<unsigned char>(c) >= 0xE0; };
    return word.size() >= 3 && isHigh(word.front()) && std::ranges::all_of(word.substr(1), isSmall);
}

std::vector<std::string> otherEncodings(const Words& words, const std::string& sample) {
    std::string detected = detect(sample);
    if (isAmong(detected, " windows-1252 ISO-8859-15 ") && sample.size() < 8)
        return {};
    if (std::ranges::all_of(words, isAlphabetic) &&
        !isAmong(detected, " ISO-8859-7 windows-1253 windows-1255 windows-1256 ISO-8859-8 KOI8-R "))
        detected = "windows-1251";
    // Windows is the likelier origin, where two code pages have the same letters.
    if (detected == "ISO-8859-7" && !contains(sample, "\xB6"))
        detected = "windows-1253";
    if (detected == "MAC-CYRILLIC" && !containsAny(sample, "\x80\x81\x82\x83\x84\x8A\x8B\x8C\x8D"
                                                           "\x8E\x8F\x90\x91\x92"))
        detected = "windows-1251";
    if (isAmong(detected, " ISO-8859-2 ISO-8859-13 ISO-8859-16 "))
        detected = "windows-1250";
    return {detected, "GB18030", "Shift_JIS", "windows-1251"};
}

} // namespace

std::vector<std::string> likelyEncodings(std::string_view bytes) {
    const Words words = tellingWords(bytes);
    // UTF-8 that someone has added to in an old editor.
    if (2 * static_cast<std::size_t>(std::ranges::count_if(words, isUtf8)) >= words.size())
        return {};
    std::string sample;
    for (const std::string_view word : words)
        sample.append(word).append(" ");
    const auto inOtherScript =
        static_cast<std::size_t>(std::ranges::count_if(words, isInOtherScript));
    return 2 * inOtherScript >= words.size() ? otherEncodings(words, sample)
                                             : latinEncodings(words, sample);
}

} // namespace regraft::io
