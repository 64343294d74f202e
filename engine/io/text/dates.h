#pragma once

#include <chrono>
#include <string>

namespace regraft::io {

/// As in 2021-03-14. The year is from 0 to 9999.
inline std::string isoDate(std::chrono::year_month_day date) {
    const auto twoDigits = [](unsigned number) { return std::to_string(100 + number).substr(1); };
    return std::to_string(10000 + static_cast<int>(date.year())).substr(1) + '-' +
           twoDigits(static_cast<unsigned>(date.month())) + '-' +
           twoDigits(static_cast<unsigned>(date.day()));
}

} // namespace regraft::io
