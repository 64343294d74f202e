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
