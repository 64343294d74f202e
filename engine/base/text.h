#pragma once

#include <span>
#include <string>
#include <string_view>

namespace regraft {

/// The shortest text that reads back as `value`, whatever the locale.
std::string formatNumber(double value);
std::string formatNumber(double value, int significantDigits);

/// "A, B, C, …": the first few names, for a message.
std::string someNames(std::span<const std::string> names, std::size_t most = 3);

/// One cell of a TSV table. Tabs and line ends become spaces, and text that a spreadsheet would
/// run as a formula gets a leading apostrophe.
std::string tsvCell(std::string_view text);

} // namespace regraft
