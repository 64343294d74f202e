#include "engine/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace regraft {

std::string formatNumber(double value) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

std::string formatNumber(double value, int significantDigits) {
    std::array<char, 32> digits{};
    const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                       std::chars_format::general, std::min(significantDigits, 17));
    return {digits.data(), written.ptr};
}

std::string someNames(std::span<const std::string> names, std::size_t most) {
    std::string list;
    for (std::size_t i = 0; i < std::min(most, names.size()); ++i)
        list += (i > 0 ? ", " : "") + names[i];
    return names.size() > most ? list + ", …" : list;
}

std::string withControlsSpelled(std::string_view text, std::string_view prefix) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
        const bool high = byte(at) == 0xC2 && at + 1 < text.size() && byte(at + 1) < 0xA0;
        const unsigned code = byte(high ? ++at : at);
        if (high || code == 0x7F || (code < 0x20 && code != '\t' && code != '\n'))
            result.append(prefix).append(
                {"0123456789abcdef"[code / 16], "0123456789abcdef"[code % 16]});
        else
            result += text[at];
    }
    return result;
}

std::string withDirectionsSpelled(std::string_view text) {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto bits = [&](std::size_t i) {
            return static_cast<unsigned char>(text[at + i]) & 0x3FU;
        };
        const unsigned code =
            text[at] == '\xE2' && at + 2 < text.size() ? 0x2000U | bits(1) << 6U | bits(2) : 0;
        if ((code < 0x202A || code > 0x202E) && (code < 0x2066 || code > 0x2069)) {
            result += text[at];
            continue;
        }
        result.append("\\u20").append(
            {"0123456789abcdef"[code / 16 % 16], "0123456789abcdef"[code % 16]});
        at += 2;
    }
    return result;
}

std::string tsvCell(std::string_view text) {
    std::string cell(text);
    std::ranges::replace_if(
        cell, [](char c) { return c == '\t' || c == '\n' || c == '\r'; }, ' ');
    const std::size_t first = cell.find_first_not_of(' ');
    if (first != std::string::npos && std::string_view("=+-@\"").find(cell[first]) != cell.npos)
        return '\'' + cell;
    return cell;
}

} // namespace regraft
