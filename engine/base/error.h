#pragma once

#include "engine/base/message.h"

#include <cstddef>
#include <stdexcept>
#include <string>

namespace regraft {

/// Where in the input something is. Lines and columns count characters from 1; 0 is unknown.
struct Place {
    std::string file;
    std::size_t line = 0;
    std::size_t column = 0;
    std::string excerpt;           ///< The line, cut to a readable stretch around the column.
    std::size_t excerptColumn = 0; ///< The column within `excerpt`.
};

/// The input cannot be used. `what()` is "file:line:column: cause", in English.
class Error : public std::runtime_error {
public:
    explicit Error(Message cause, Place place = {});

    const Message& cause() const { return cause_; }
    const Place& place() const { return place_; }

private:
    Message cause_;
    Place place_;
};

} // namespace regraft
