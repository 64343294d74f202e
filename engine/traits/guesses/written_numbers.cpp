#include "engine/traits/guesses/written_numbers.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/unknown_values.h"
#include "engine/traits/guesses/written_dates.h"

namespace regraft {
namespace {

/// `text` as a plain number if it is one with this decimal mark, and any other between thousands.
std::optional<std::string> plainNumber(std::string_view text, char decimal) {
    if (text.ends_with('%'))
        text = io::trimmed(text.substr(0, text.size() - 1));
    std::string plain;
    bool pastDecimal = false;
    while (!text.empty()) {
        std::size_t mark = text[0] != decimal && io::isOneOf(text[0], ".,' ") ? 1 : 0;
        for (const std::string_view wide : {"\u00A0", "\u202F", "\u2009", "’"})
            mark = text.starts_with(wide) ? wide.size() : mark;
        if (mark == 0) {
            pastDecimal = pastDecimal || text[0] == decimal;
            plain += text[0] == decimal ? '.' : text[0];
            text.remove_prefix(1);
            continue;
        }
        text.remove_prefix(mark);
        const bool threeDigits = text.size() >= 3 && io::isDigits(text.substr(0, 3)) &&
                                 (text.size() == 3 || !io::isDigit(text[3]));
        if (pastDecimal || !threeDigits || io::parseNumber(plain).value_or(0) == 0)
            return {};
    }
    return io::parseNumber(plain) ? std::optional(plain) : std::nullopt;
}

struct Reading {
    std::size_t numbers = 0;
    std::size_t others = 0;
    std::string_view firstOther;
};

Reading readingWith(const NameIndex& values, char decimal) {
    constexpr std::size_t patience = 50;
    Reading reading;
    for (ValueId value = 0; value < values.size() && reading.others < reading.numbers + patience;
         ++value) {
        const std::string_view text = values[value];
        if ((decimal == '.' && io::parseNumber(text)) || plainNumber(text, decimal))
            ++reading.numbers;
        else if (!meansUnknownOrNone(text) && reading.others++ == 0)
            reading.firstOther = text;
    }
    return reading;
}

} // namespace

std::optional<double> numberIn(std::string_view value) {
    const std::optional<double> number = io::parseNumber(value);
    return number ? number : yearOfDate(value);
}

std::optional<Message> normaliseNumbers(TraitColumn& column, char separator) {
    const NameIndex& values = column.values;
    const auto firstWhere = [&](auto holds) {
        for (ValueId value = 0; value < values.size(); ++value)
            if (holds(values[value]))
                return std::string(values[value]);
        return std::string();
    };
    const Reading withPoint = readingWith(values, '.');
    const std::string marked = withPoint.numbers == 0 ? "," : firstWhere([](std::string_view text) {
        return !io::parseNumber(text) && !meansUnknownOrNone(text);
    });
    if (marked.empty())
        return {};
    const Reading withComma = readingWith(values, ',');
    // 1,234 fits both. Tables that are parted by commas come from where the point is decimal.
    const bool isComma = withComma.numbers != withPoint.numbers
                             ? withComma.numbers > withPoint.numbers
                             : separator != ',' && separator != 0;
    const Reading& reading = isComma ? withComma : withPoint;
    if (reading.numbers == 0 || reading.numbers < 4 * reading.others)
        return {};
    std::optional<Message> warning;
    if (reading.others > 0)
        warning = Message::tr("the column \"%1\" holds numbers, but also text such as \"%2\"")
                      .arg(io::snippet(column.heading))
                      .arg(io::snippet(reading.firstOther));
    const std::string doubtful =
        withComma.numbers != withPoint.numbers ? "" : firstWhere([](std::string_view text) {
            return plainNumber(text, '.') != plainNumber(text, ',');
        });
    if (!doubtful.empty())
        warning = Message::tr("in the column \"%1\", \"%2\" was read as %3")
                      .arg(io::snippet(column.heading))
                      .arg(doubtful)
                      .arg(plainNumber(doubtful, isComma ? ',' : '.').value_or(doubtful));
    column.rewriteValues([&](std::string_view text) {
        return plainNumber(text, isComma ? ',' : '.').value_or(std::string(text));
    });
    return warning;
}

} // namespace regraft
