#pragma once

#include "engine/io/limits.h"
#include "engine/io/text/source.h"

#include <functional>

namespace regraft::io {

/// Replaces the bytes in `source.text` with what they hold, if they are packed with gzip, xz,
/// bzip2 or zstd, or are a zip or tar archive with one tree file. Throws Error.
void unpackInPlace(Source& source, const Progress& progress, std::size_t limit = limits::fileBytes);

/// Receives unpacked bytes, a chunk at a time.
using ChunkSink = std::function<void(std::string_view)>;

} // namespace regraft::io
