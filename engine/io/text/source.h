#pragma once

#include "engine/base/error.h"
#include "engine/base/progress.h"
#include "engine/io/read_options.h"

#include <memory>

namespace regraft::io {

/// The whole of one input as valid UTF-8.
struct Source {
    std::string name;
    std::string text;
    std::vector<Message> warnings; ///< About the file as a whole.
    UsedEncoding encoding;
    /// Made when first needed, so that a file full of faults is still quick.
    struct LineIndex;
    std::shared_ptr<LineIndex> lines = emptyIndex();

    /// Unpacks and decodes. Throws Error if `bytes` are empty or not text. `encoding` is as in
    /// ReadOptions.
    static Source fromBytes(std::string bytes, std::string name, const Progress& progress,
                            std::string_view encoding = {});
    static std::shared_ptr<LineIndex> emptyIndex();

    std::size_t lineAt(std::size_t offset) const;
    Place placeAt(std::size_t offset) const;

    [[noreturn]] void fail(std::size_t offset, Message cause) const;
    [[noreturn]] void fail(Message cause) const;
};

/// The start of `text` on one line, short enough to quote in a message.
std::string snippet(std::string_view text);

} // namespace regraft::io
