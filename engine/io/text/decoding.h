#pragma once

#include "engine/io/text/source.h"

namespace regraft::io {

/// Turns the bytes in `source.text` into UTF-8, without the invisible characters that editors leave
/// behind. What is not Unicode is in the `stated` code page, else the declared one, else a guessed
/// one. Plain ASCII is not copied.
void decodeInPlace(Source& source, std::string_view stated, const Progress& progress);

bool isUtf8(std::string_view bytes);

/// `bytes` as UTF-8, with each byte that breaks that encoding taken as Windows-1252.
std::string asUtf8(std::string_view bytes);

} // namespace regraft::io
