#pragma once

#include "engine/traits/trait_table.h"

namespace regraft {

/// A plain number, or a date such as 2021-03-14 as a year with a fraction.
std::optional<double> numberIn(std::string_view value);

/// If the column holds numbers with decimal commas, marks for thousands or signs of percent,
/// rewrites them as plain ones. Returns a warning if that took a guess, or if a few cells of a
/// column of numbers hold something else.
std::optional<Message> normaliseNumbers(TraitColumn& column, char separator);

} // namespace regraft
