#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace regraft::io {

/// The code pages that text which is not UTF-8 may be in, the likeliest first, by their canonical
/// names. To be tried in turn; if none fits, the text is Western.
std::vector<std::string> likelyEncodings(std::string_view bytes);

} // namespace regraft::io
