#pragma once

#include "engine/base/message.h"
#include "engine/base/text.h"

namespace regraft {

/// How the words and numbers are written that become part of a picture, such as names of groups.
struct Language {
    std::string id = "en"; ///< Tells languages apart, since functions cannot be compared.
    Message::Translator translate = nullptr;
    std::function<std::string(double)> writeNumber = [](double value) {
        return formatNumber(value, 10);
    };

    Message number(double value) const { return Message::verbatim(writeNumber(value)); }

    bool operator==(const Language& other) const { return id == other.id; }
};

} // namespace regraft
