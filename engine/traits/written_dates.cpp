#include "engine/traits/written_dates.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/dates.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"
#include "engine/traits/written_numbers.h"

#include <array>
#include <chrono>

namespace regraft {
namespace {

enum class Order { DayFirst, MonthFirst };

/// From 1, or 0 if the word is no English month or its start.
int monthNamed(std::string_view word) {
    constexpr std::array<std::string_view, 12> months{
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    for (std::size_t month = 0; month < months.size(); ++month)
        if (word.size() >= 3 && io::startsWithWord(months[month], word))
            return static_cast<int>(month) + 1;
    return 0;
}

int numberOfDigits(std::string_view text, std::size_t fewest, std::size_t most) {
    return text.size() >= fewest && text.size() <= most && io::isDigits(text)
               ? static_cast<int>(io::parseNumber(text).value_or(0))
               : 0;
}

/// `order` decides only where the text leaves it open: dots always have the day first.
std::optional<std::chrono::year_month_day> dateIn(std::string_view text, Order order) {
    constexpr std::string_view marks = "-/., ";
    const bool hasDots = io::contains(text, ".");
    std::array<std::string_view, 3> parts;
    for (std::string_view& part : parts) {
        part = text.substr(0, text.find_first_of(marks));
        text.remove_prefix(std::min(text.find_first_not_of(marks, part.size()), text.size()));
    }
    if (parts[0].size() == 4 && io::isDigits(parts[0]))
        std::swap(parts[0], parts[2]);
    else if (monthNamed(parts[0]) > 0 ||
             (order == Order::MonthFirst && !hasDots && monthNamed(parts[1]) == 0))
        std::swap(parts[0], parts[1]);
    const int year = numberOfDigits(parts[2], 4, 4);
    const int month = std::max(monthNamed(parts[1]), numberOfDigits(parts[1], 1, 2));
    const auto date = std::chrono::year(year) / month / numberOfDigits(parts[0], 1, 2);
    return text.empty() && year >= 1000 && date.ok() ? std::optional(date) : std::nullopt;
}

bool areDates(const NameIndex& values, Order order) {
    for (ValueId value = 0; value < values.size(); ++value)
        if (!dateIn(values[value], order) && !meansUnknown(values[value]))
            return false;
    return true;
}

} // namespace

std::optional<double> yearOfDate(std::string_view text) {
    using namespace std::chrono;
    const auto date = text.size() == 10 && text[4] == '-' && text[7] == '-'
                          ? dateIn(text, Order::DayFirst)
                          : std::nullopt;
    if (!date)
        return {};
    const days passed = sys_days(*date) - sys_days(date->year() / January / 1);
    return static_cast<int>(date->year()) +
           static_cast<double>(passed.count()) / (date->year().is_leap() ? 366 : 365);
}

std::optional<Message> normaliseDates(TraitColumn& column) {
    const bool dayFirst = areDates(column.values, Order::DayFirst);
    const bool monthFirst = areDates(column.values, Order::MonthFirst);
    if (!dayFirst && !monthFirst)
        return {};
    for (ValueId value = 0; dayFirst && monthFirst && value < column.values.size(); ++value)
        if (const std::string_view text = column.values[value];
            dateIn(text, Order::DayFirst) != dateIn(text, Order::MonthFirst))
            return Message::tr("in the column \"%1\", day and month of \"%2\" cannot be told "
                               "apart, so it stays text; write dates as 2021-03-14")
                .arg(io::snippet(column.heading))
                .arg(io::snippet(text));
    column.rewriteValues([&](std::string_view text) {
        const auto date = dateIn(text, dayFirst ? Order::DayFirst : Order::MonthFirst);
        return date ? io::isoDate(*date) : std::string(text);
    });
    return {};
}

} // namespace regraft
