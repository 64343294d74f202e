#pragma once

#include "engine/base/message.h"
#include "engine/io/read_options.h"
#include "engine/io/table/table.h"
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

/// From rows of an old and a new name, with or without a title and a header. `isLeaf`, if given,
/// settles which is which where the header does not. Throws Error.
RenameTable renamingIn(const Table& table,
                       const std::function<bool(std::string_view)>& isLeaf = nullptr);

} // namespace regraft
