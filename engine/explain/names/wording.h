#pragma once

#include "engine/base/message.h"

namespace regraft::naming {

/// "10,575", with the separator of the reader's language.
inline Message countInWords(std::size_t count) {
    const std::string digits = std::to_string(count);
    const std::size_t leading = (digits.size() - 1) % 3 + 1;
    Message words = Message::verbatim(digits.substr(0, leading));
    for (std::size_t at = leading; at < digits.size(); at += 3)
        //: The separator of thousands, as in 10,575.
        words = Message::tr("%1,%2").arg(std::move(words)).arg(digits.substr(at, 3));
    return words;
}

inline Message withCount(Message name, std::size_t taxa) {
    //: A group and its number of taxa, as in "Turdus (84)".
    return Message::tr("%1 (%2)").arg(std::move(name)).arg(countInWords(taxa));
}

inline Message joined(Message first, Message second) {
    return Message::tr("%1 + %2").arg(std::move(first)).arg(std::move(second));
}

inline Message spanning(Message first, Message second) {
    //: A group, told by two of its members, as in "Alpaca to Dolphin".
    return Message::tr("%1 to %2").arg(std::move(first)).arg(std::move(second));
}

} // namespace regraft::naming
