#pragma once

#include "engine/base/error.h"

#include <filesystem>
#include <vector>

namespace regraft {

enum class FolderRule {
    /// One tree or sample for each analysis, by the names that its program gives its files.
    ByProgram,
    /// By the endings of the names alone. Projects of release 1.1 numbered their trees so.
    ByEnding,
};

/// The files of a folder that its owner means as a set, in natural order. Programs leave logs
/// beside their trees, and often several trees of one gene; a warning names those that are passed
/// over. Throws Error for an empty folder.
std::vector<std::filesystem::path> treeFilesIn(const std::filesystem::path& folder, FolderRule rule,
                                               std::vector<Message>& warnings);

} // namespace regraft
