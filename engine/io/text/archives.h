#pragma once

#include "engine/io/text/unpacking.h"
#include <optional>

// The ways of packing that libarchive undoes.
namespace regraft::io {

struct Packing;

/// Null if `bytes` start like none of them.
const Packing* packingOf(std::string_view bytes);

/// 2 for a name that ends as files of that kind do, 1 if such a file may have it, else 0.
std::size_t likenessOfName(std::string_view path, Contents kind);

/// The index of an archive's only file, or else of its only file of the `wanted` kind, which a
/// warning then names.
std::size_t chooseMember(Source& source, const Packing& packing, Contents wanted,
                         const Progress& progress);

/// Nothing unless the source is a zip archive with this file.
std::optional<std::size_t> memberNamed(const Source& source, std::string_view path);
bool isOfficeArchive(const Source& source);

void extract(const Source& source, const Packing& packing, std::size_t member,
             const ChunkSink& take);

Message damagedData(std::string_view packing);

} // namespace regraft::io
