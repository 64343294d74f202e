#pragma once

#include "engine/base/progress.h"

#include <string>
#include <string_view>

namespace regraft::io {

inline constexpr std::string_view westernEncoding = "windows-1252";

/// The name under which an encoding is converted and shown. As in web browsers, some stand for the
/// larger Windows code page that the files so labelled really use.
std::string canonicalEncoding(std::string_view name);

/// Appends `bytes` to `text` as UTF-8. False if it had to stop at bytes that the encoding lacks,
/// or if it knows no such encoding.
bool convertToUtf8(std::string_view bytes, const std::string& encoding, std::string& text,
                   const Progress& progress);

} // namespace regraft::io
