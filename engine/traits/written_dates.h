#pragma once

#include "engine/traits/trait_table.h"

namespace regraft {

/// A date such as 2021-03-14 as a year with a fraction.
std::optional<double> yearOfDate(std::string_view text);

/// If the column holds only dates, such as 14/03/2021, 3/14/2021, 14.03.2021 or 14 Mar 2021,
/// rewrites them as 2021-03-14. If day and month cannot be told apart, it returns a warning and
/// leaves them as they are.
std::optional<Message> normaliseDates(TraitColumn& column);

} // namespace regraft
