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

/// UTF-8 in which each control character, but for tabs and line ends, is spelled as `prefix` and
/// two hexadecimal digits, so that a name cannot command a terminal.
std::string withControlsSpelled(std::string_view text, std::string_view prefix = "\\x");

/// UTF-8 in which each character that turns the direction of the text after it, such as U+202E, is
/// spelled as in JSON, so that a name cannot mirror its sentence.
std::string withDirectionsSpelled(std::string_view text);

/// One cell of a TSV table. Tabs and line ends become spaces, and text that a spreadsheet would
/// run as a formula gets a leading apostrophe.
std::string tsvCell(std::string_view text);

} // namespace regraft
