#pragma once

#include "engine/io/text/unpacking.h"

// The ways of packing that libarchive undoes.
namespace regraft::io {

struct Packing;

/// Null if `bytes` start like none of them.
const Packing* packingOf(std::string_view bytes);

/// The index of an archive's only file, or else of its only tree file, which a warning then names.
std::size_t chooseMember(Source& source, const Packing& packing, const Progress& progress);

void extract(const Source& source, const Packing& packing, std::size_t member,
             const ChunkSink& take);

Message damagedData(std::string_view packing);

} // namespace regraft::io
