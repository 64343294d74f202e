#pragma once

#include "engine/io/text/source.h"

namespace regraft::io {

/// Turns the bytes in `source.text` from UTF-8, UTF-16, UTF-32 or Windows-1252 into UTF-8, without
/// the invisible characters that editors leave behind. Plain ASCII is not copied.
void decodeInPlace(Source& source, const Progress& progress);

/// `bytes` as UTF-8, with each byte that breaks that encoding taken as Windows-1252.
std::string asUtf8(std::string_view bytes);

} // namespace regraft::io
