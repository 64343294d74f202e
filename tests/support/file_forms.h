#pragma once

#include "engine/tree/tree.h"
#include <utility>
#include <vector>

namespace regraft::testing {

/// A gzip file of one member, with its data stored as they are.
std::string gzipped(std::string_view bytes);

/// A zip archive of these names and contents, stored as they are.
std::string zipped(const std::vector<std::pair<std::string, std::string>>& files);

/// Valid UTF-8 as UTF-16 (`width` 2) or UTF-32 (4). Start it with U+FEFF for a byte-order mark.
std::string widened(std::string_view utf8, std::size_t width, bool bigEndian);

/// Everything that a tree holds, without the help of a writer: "(A:1,B)<95/80>Clade{key=value}:2".
/// An outer name follows a caret.
std::string spelledOut(const Tree& tree);

} // namespace regraft::testing
