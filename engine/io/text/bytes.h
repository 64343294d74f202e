#pragma once

#include "engine/base/progress.h"
#include "engine/io/limits.h"

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>

namespace regraft::io {

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

/// std::fopen for any path; null with errno set on failure.
File openFile(const std::filesystem::path& path, const char* mode);

/// The path in UTF-8, for messages.
std::string displayName(const std::filesystem::path& path);

/// All of a file, or of standard input for "-". Throws Error.
std::string readBytes(const std::filesystem::path& path, const Progress& progress);

void requireSizeWithinLimit(std::uintmax_t size, const std::string& name,
                            std::size_t limit = limits::fileBytes);

bool isGzip(std::string_view bytes);

/// Every member of a gzip file. Throws Error, which names the file as `name`.
std::string gunzip(std::string_view packed, const std::string& name, const Progress& progress,
                   std::size_t limit = limits::fileBytes);

} // namespace regraft::io
