#pragma once

#include "engine/base/message.h"
#include "engine/tree/names.h"

#include <filesystem>

namespace regraft {

struct RenameTable {
    Renaming renaming;
    std::vector<Message> warnings;
};

/// Reads rows of an old and a new name, as a spreadsheet saves them: parted by commas, semicolons
/// or tabs, with or without quotes, a title and a header, in any encoding that a tree file may
/// have. "-" is standard input. Throws Error.
RenameTable readRenameTable(const std::filesystem::path& path);

/// The same from memory; `name` stands for the file in errors.
RenameTable parseRenameTable(std::string bytes, std::string name);

} // namespace regraft
