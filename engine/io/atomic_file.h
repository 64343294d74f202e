#pragma once

#include <filesystem>
#include <string_view>

namespace regraft {

/// Replaces the file at `path` with `bytes`, or throws Error and leaves it as it was. A symbolic
/// link is followed, and a file's permissions are kept. A device or pipe is simply written to.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace regraft
