#pragma once

#include "engine/io/limits.h"
#include "engine/io/text/source.h"

#include <functional>

namespace regraft::io {

enum class Contents { Trees, Table };

/// Replaces the bytes in `source.text` with what they hold, if they are packed with gzip, xz,
/// bzip2 or zstd, or are a zip or tar archive with one file of the `wanted` kind. A workbook stays
/// as it is if a table is wanted. Throws Error.
void unpackInPlace(Source& source, const Progress& progress, std::size_t limit = limits::fileBytes,
                   Contents wanted = Contents::Trees);

/// The bytes of one file in a zip archive; none if it lacks that file.
std::string fileInZip(const Source& source, std::string_view path, const Progress& progress);

/// Receives unpacked bytes, a chunk at a time.
using ChunkSink = std::function<void(std::string_view)>;

} // namespace regraft::io
