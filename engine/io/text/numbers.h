#pragma once

#include "engine/io/text/ascii.h"

#include <array>
#include <cstdint>
#include <optional>

namespace regraft::io {

/// `text` as a finite number, correctly rounded and whatever the locale, if it is just that.
std::optional<double> parseNumber(std::string_view text);

/// `text` as a whole number, if it is just that and has no leading zero.
std::optional<std::size_t> parseCount(std::string_view text);

/// Whether `text` is what some program writes for a value that it does not have.
bool meansMissing(std::string_view text);

/// The quick path for most lengths: reads digits and a point at `at`, and returns where they end.
/// Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
/// Returns `at` if there are more digits, or none.
inline std::size_t readShortDecimal(std::string_view text, std::size_t at, double& value) {
    static constexpr std::array<double, 16> powers{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                   1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    std::uint64_t digits = 0;
    std::size_t end = at;
    const auto readDigits = [&] {
        const std::size_t start = end;
        for (; end < text.size() && isDigit(text[end]); ++end)
            digits = digits * 10 + static_cast<std::uint64_t>(text[end] - '0');
        return end - start;
    };
    const std::size_t whole = readDigits();
    std::size_t decimals = 0;
    if (end < text.size() && text[end] == '.') {
        ++end;
        decimals = readDigits();
    }
    if (whole + decimals == 0 || whole + decimals >= powers.size())
        return at;
    value = static_cast<double>(static_cast<std::int64_t>(digits)) / powers[decimals];
    return end;
}

} // namespace regraft::io
