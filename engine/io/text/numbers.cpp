#include "engine/io/text/numbers.h"

#include <charconv>
#include <version>

#ifndef __cpp_lib_to_chars
#include <locale>
#include <sstream>
#endif

namespace regraft::io {
namespace {

std::optional<double> parseUnsigned(std::string_view text) {
    if (text.empty() || !(isDigit(text.front()) || text.front() == '.'))
        return {};
    double value = 0;
    if (readShortDecimal(text, 0, value) == text.size())
        return value;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (end != text.data() + text.size())
        return {};
    if (error == std::errc::result_out_of_range && contains(text, "-"))
        return 0.0;
    return error == std::errc() ? std::optional(value) : std::nullopt;
#else
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    return stream >> value && stream.eof() ? std::optional(value) : std::nullopt;
#endif
}

} // namespace

std::optional<double> parseNumber(std::string_view text) {
    constexpr std::string_view typesetMinus = "−";
    const std::size_t minus = text.starts_with(typesetMinus) ? typesetMinus.size()
                              : text.starts_with('-')        ? 1
                                                             : 0;
    const auto value = parseUnsigned(text.substr(text.starts_with('+') ? 1 : minus));
    return value && minus > 0 ? 0.0 - *value : value;
}

std::optional<std::size_t> parseCount(std::string_view text) {
    if (!isDigits(text) || (text.size() > 1 && text.front() == '0'))
        return {};
    std::size_t count = 0;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), count);
    return parsed.ec == std::errc() ? std::optional(count) : std::nullopt;
}

bool meansMissing(std::string_view text) {
    constexpr std::array words{"", "-", "?", "na", "nan", "-nan", "none", "null"};
    return std::ranges::any_of(words, [&](const char* word) { return sameWord(text, word); });
}

} // namespace regraft::io
