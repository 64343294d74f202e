#pragma once

#include "engine/base/message.h"
#include "engine/io/read_options.h"
#include "engine/tree/names.h"

#include <filesystem>

namespace regraft {

struct RenameTable {
    Renaming renaming;
    std::vector<Message> warnings;
    /// Why this seems to be another kind of table, such as one of traits. If so, refuse it or ask
    /// the user before applying it. It is among the warnings too.
    std::optional<Message> doubt;
    UsedEncoding encoding;
};

/// Reads rows of an old and a new name, as a spreadsheet saves them: parted by commas, semicolons
/// or tabs, with or without quotes, a title and a header, in any encoding that a tree file may
/// have. "-" is standard input, and `encoding` is as in ReadOptions. Throws Error.
RenameTable readRenameTable(const std::filesystem::path& path, std::string_view encoding = {});

/// The same from memory; `name` stands for the file in errors.
RenameTable parseRenameTable(std::string bytes, std::string name, std::string_view encoding = {});

} // namespace regraft
