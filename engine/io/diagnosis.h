#pragma once

#include "engine/base/message.h"

#include <optional>

// What a file seems to be when it is no tree file.
namespace regraft::io {

/// Archives, documents and pictures, from their first bytes.
std::optional<Message> diagnoseBySignature(std::string_view bytes);

/// Alignments and other texts whose start leaves no doubt, though a tree may follow them.
std::optional<Message> diagnoseByOpening(std::string_view text);

/// Whether the start of `text` speaks of a program that infers trees.
bool looksLikeLog(std::string_view text);

/// The best guess about a text in which no tree was found.
Message diagnoseTreeless(std::string_view text);

Message seemsAnOfficeDocument();
Message seemsAWebPage();

} // namespace regraft::io
