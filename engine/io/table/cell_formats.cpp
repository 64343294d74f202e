#include "engine/io/table/cell_formats.h"

#include "engine/base/text.h"
#include "engine/io/text/ascii.h"
#include "engine/io/text/dates.h"

#include <utf8proc.h>

#include <array>
#include <charconv>
#include <cmath>

namespace regraft::io {
namespace {

std::optional<std::string> dateOfSerial(double serial, bool from1904) {
    using namespace std::chrono;
    constexpr double mostDays = 3e6;
    const bool isTimeOfDay = serial > 0 && serial < 1;
    if (std::abs(serial) > mostDays || isTimeOfDay)
        return {};
    // Excel counts a 29 February 1900, which never was. Programs that write earlier dates, as
    // negative numbers, count from the start that holds for all later ones.
    const bool isBeforeLeapDay = serial >= 1 && serial < 60;
    const sys_days start =
        from1904 ? 1904y / January / 1 : 1899y / December / (isBeforeLeapDay ? 31 : 30);
    const year_month_day date = start + days(static_cast<int>(std::floor(serial)));
    return date.year() >= 1y && date.year() <= 9999y ? std::optional(isoDate(date)) : std::nullopt;
}

} // namespace

CellFormat CellFormat::builtIn(unsigned id) {
    // Those from 27 on are for East Asia and Thailand.
    constexpr std::array<std::pair<unsigned, unsigned>, 5> dates{
        {{14, 17}, {22, 22}, {27, 36}, {50, 58}, {71, 81}}};
    for (const auto& [first, last] : dates)
        if (first <= id && id <= last)
            return {Date};
    return {id == 9 || id == 10 || id == 67 || id == 68 ? Percent : Plain};
}

CellFormat CellFormat::ofCode(std::string_view code) {
    CellFormat format;
    if (code.find_first_not_of('0') == notFound)
        format.leastDigits = std::min<std::size_t>(code.size(), 30);
    char closing = 0;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (closing != 0)
            closing = code[at] == closing ? '\0' : closing;
        else if (code[at] == '"' || code[at] == '[')
            closing = code[at] == '"' ? '"' : ']';
        else if (isOneOf(code[at], "\\_*"))
            ++at;
        else if (isOneOf(lower(code[at]), "dy"))
            return {Date};
        else if (code[at] == '%')
            format.kind = Percent;
    }
    return format;
}

std::string CellFormat::text(double number, bool from1904) const {
    constexpr int digits = 15; // As many as a spreadsheet shows.
    if (const auto date = kind == Date ? dateOfSerial(number, from1904) : std::nullopt)
        return *date;
    if (kind == Percent && std::isfinite(100 * number))
        return formatNumber(100 * number, digits) + '%';
    std::string plain = formatNumber(number, digits);
    if (isDigits(plain) && plain.size() < leastDigits)
        plain.insert(0, leastDigits - plain.size(), '0');
    return plain;
}

std::string withEscapesUndone(std::string_view text) {
    constexpr std::size_t length = 7;
    std::string plain;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view escape = text.substr(at, length);
        std::uint16_t code = 0;
        if (escape.size() < length || !escape.starts_with("_x") || !escape.ends_with('_') ||
            std::from_chars(&escape[2], &escape.back(), code, 16).ptr != &escape.back() ||
            !utf8proc_codepoint_valid(code)) {
            plain += text[at++];
            continue;
        }
        std::array<utf8proc_uint8_t, 4> bytes{};
        plain.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
        at += length;
    }
    return plain;
}

} // namespace regraft::io
