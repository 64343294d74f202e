#pragma once

#include "engine/traits/trait_table.h"

namespace regraft {

/// A date such as 2021-03-14 as a year with a fraction. One that is known only in part, such as
/// 2021-03-XX or 2021-03, is the middle of its month or year.
std::optional<double> yearOfDate(std::string_view text);

/// If the column holds only dates, such as 14/03/2021, 3/14/21, 14.03.2021 9:30 or 14 Mar 2021,
/// rewrites them as 2021-03-14. It returns a warning if it guessed their century, or if it leaves
/// them as they are since their parts cannot be told apart.
std::optional<Message> normaliseDates(TraitColumn& column);

} // namespace regraft
