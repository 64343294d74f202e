#pragma once

#include "engine/base/error.h"
#include "engine/base/progress.h"

namespace regraft::io {

/// The whole of one input as valid UTF-8.
struct Source {
    std::string name;
    std::string text;
    std::vector<Message> warnings; ///< About the file as a whole.
    /// The line ends before each block of the text, so that a file full of faults is still quick.
    std::vector<std::size_t> linesBeforeBlock = {0};

    /// Unpacks and decodes. Throws Error if `bytes` are empty or not text.
    static Source fromBytes(std::string bytes, std::string name, const Progress& progress);

    std::size_t lineAt(std::size_t offset) const;
    Place placeAt(std::size_t offset) const;

    [[noreturn]] void fail(std::size_t offset, Message cause) const;
    [[noreturn]] void fail(Message cause) const;
};

/// The start of `text` on one line, short enough to quote in a message.
std::string snippet(std::string_view text);

} // namespace regraft::io
