#pragma once

#include "engine/base/progress.h"
#include "engine/io/limits.h"

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

namespace regraft::io {

inline constexpr std::size_t chunkBytes = std::size_t{1} << 18;

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// std::fopen for any path; null with errno set on failure.
File openFile(const std::filesystem::path& path, const char* mode);

/// The path in UTF-8, for messages.
std::string displayName(const std::filesystem::path& path);

/// All of a file, or of standard input for "-". Throws Error.
std::string readBytes(const std::filesystem::path& path, const Progress& progress);

void requireSizeWithinLimit(std::uintmax_t size, const std::string& name,
                            std::size_t limit = limits::fileBytes);

} // namespace regraft::io
