#pragma once

#include <filesystem>
#include <string_view>

namespace regraft {

/// Replaces the file at `path` with `bytes`, or throws Error and leaves it as it was. A symbolic
/// link is followed, even to a file that does not exist yet, and a file's owner and permissions are
/// kept. A device, a pipe or an open descriptor such as /dev/stdout is simply written to.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace regraft
