#include "engine/traits/guesses/written_dates.h"

#include "engine/io/text/ascii.h"
#include "engine/io/text/dates.h"
#include "engine/io/text/numbers.h"
#include "engine/io/text/source.h"
#include "engine/traits/guesses/unknown_values.h"

#include <array>
#include <chrono>

namespace regraft {
namespace {

/// The last is only for years of two digits, where 21-03-14 could be any of the three.
enum class Order { DayFirst, MonthFirst, YearFirst };

/// Spreadsheets take the years of two digits below this for those of our century.
constexpr int firstYearOfLastCentury = 50;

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

/// Without a time such as " 9:30 PM" or "T09:30:00Z".
std::string_view withoutTime(std::string_view text) {
    const std::size_t colon = text.find(':');
    const std::size_t gap = colon == io::notFound ? colon : text.find_last_of(" T", colon);
    return gap != io::notFound && io::isDigits(text.substr(gap + 1, colon - gap - 1))
               ? text.substr(0, gap)
               : text;
}

struct WrittenDate {
    std::chrono::year_month_day day;
    bool lacksCentury = false;

    bool operator==(const WrittenDate&) const = default;
};

/// `order` decides only where the text leaves it open: dots always have the day first.
std::optional<WrittenDate> dateIn(std::string_view text, Order order) {
    constexpr std::string_view marks = "-/., ";
    text = withoutTime(text);
    const bool hasDots = io::contains(text, ".");
    std::array<std::string_view, 3> parts;
    for (std::string_view& part : parts) {
        part = text.substr(0, text.find_first_of(marks));
        text.remove_prefix(std::min(text.find_first_not_of(marks, part.size()), text.size()));
    }
    const bool namesMonth = monthNamed(parts[0]) + monthNamed(parts[1]) > 0;
    const bool lacksCentury =
        parts[0].size() != 4 && parts[2].size() == 2 && io::isDigits(parts[2]);
    // 2.3.10 is a lineage or a version far more often than a date.
    if (lacksCentury && hasDots && (parts[0].size() < 2 || parts[1].size() < 2))
        return {};
    const bool isOpen = !hasDots && !namesMonth;
    if (io::isDigits(parts[0]) && (parts[0].size() == 4 || (order == Order::YearFirst && isOpen)))
        std::swap(parts[0], parts[2]);
    else if (monthNamed(parts[0]) > 0 || (order == Order::MonthFirst && isOpen))
        std::swap(parts[0], parts[1]);
    int year = numberOfDigits(parts[2], lacksCentury ? 2 : 4, 4);
    if (lacksCentury && parts[2].size() == 2 && io::isDigits(parts[2]))
        year += year < firstYearOfLastCentury ? 2000 : 1900;
    const int month = std::max(monthNamed(parts[1]), numberOfDigits(parts[1], 1, 2));
    const auto day = std::chrono::year(year) / month / numberOfDigits(parts[0], 1, 2);
    return text.empty() && year >= 1000 && day.ok() ? std::optional(WrittenDate{day, lacksCentury})
                                                    : std::nullopt;
}

/// 2021-03-XX and 2021-XX-XX, as Nextstrain writes them, or 2021-03.
std::optional<double> yearOfPartialDate(std::string_view text) {
    const auto isOpen = [](std::string_view part) {
        return io::sameWord(part, "-xx") || part == "-??" || part == "-00";
    };
    const int year = numberOfDigits(text.substr(0, 4), 4, 4);
    if (year < 1000 || text.size() < 7 || text[4] != '-' ||
        (text.size() > 7 && !isOpen(text.substr(7))))
        return {};
    if (isOpen(text.substr(4, 3)))
        return year + 0.5;
    const int month = numberOfDigits(text.substr(5, 2), 2, 2);
    return month >= 1 && month <= 12 ? std::optional(year + (month - 0.5) / 12) : std::nullopt;
}

/// As in 21-03-14.
bool hasShortYears(const NameIndex& values) {
    for (ValueId value = 0; value < std::min(values.size(), 10U); ++value)
        if (const std::string_view text = withoutTime(values[value]);
            text.size() == 8 && text[2] == '-' && text[5] == '-')
            return true;
    return false;
}

bool areDates(const NameIndex& values, Order order) {
    for (ValueId value = 0; value < values.size(); ++value)
        if (const std::string_view text = values[value];
            !dateIn(text, order) && !meansUnknownOrNone(text) && !yearOfPartialDate(text) &&
            numberOfDigits(text, 4, 4) < 1000)
            return false;
    return true;
}

} // namespace

std::optional<double> yearOfDate(std::string_view text) {
    using namespace std::chrono;
    const auto date = text.size() >= 10 && text[4] == '-' && text[7] == '-'
                          ? dateIn(text, Order::DayFirst)
                          : std::nullopt;
    if (!date)
        return yearOfPartialDate(text);
    const year whole = date->day.year();
    const days passed = sys_days(date->day) - sys_days(whole / January / 1);
    return static_cast<int>(whole) +
           static_cast<double>(passed.count()) / (whole.is_leap() ? 366 : 365);
}

std::optional<Message> normaliseDates(TraitColumn& column) {
    const NameIndex& values = column.values;
    std::vector<Order> orders;
    for (const Order order : {Order::DayFirst, Order::MonthFirst, Order::YearFirst})
        if ((order != Order::YearFirst || hasShortYears(values)) && areDates(values, order))
            orders.push_back(order);
    if (orders.empty())
        return {};
    std::optional<Message> warning;
    for (ValueId value = 0; value < values.size(); ++value) {
        const std::string_view text = values[value];
        const std::optional<WrittenDate> date = dateIn(text, orders.front());
        const auto differs = [&](Order order) { return dateIn(text, order) != date; };
        if (std::any_of(orders.begin() + 1, orders.end(), differs))
            return (date && date->lacksCentury
                        ? Message::tr("in the column \"%1\", day, month and year of \"%2\" cannot "
                                      "be told apart, so it stays text; write dates as 2021-03-14")
                        : Message::tr(
                              "in the column \"%1\", day and month of \"%2\" cannot be told "
                              "apart, so it stays text; write dates as 2021-03-14"))
                .arg(io::snippet(column.heading))
                .arg(io::snippet(text));
        if (date && date->lacksCentury && !warning)
            warning = Message::tr("in the column \"%1\", \"%2\" was read as %3")
                          .arg(io::snippet(column.heading))
                          .arg(io::snippet(text))
                          .arg(io::isoDate(date->day));
    }
    column.rewriteValues([&](std::string_view text) {
        const auto date = dateIn(text, orders.front());
        return date ? io::isoDate(date->day) : std::string(text);
    });
    return warning;
}

} // namespace regraft
