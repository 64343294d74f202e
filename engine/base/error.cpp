#include "engine/base/error.h"

namespace regraft {
namespace {

std::string describe(const Message& cause, const Place& place) {
    std::string where = place.file;
    for (const std::size_t number : {place.line, place.column})
        if (number > 0)
            where += (where.empty() ? "" : ":") + std::to_string(number);
    return where.empty() ? cause.text() : where + ": " + cause.text();
}

} // namespace

Error::Error(Message cause, Place place)
    : std::runtime_error(describe(cause, place)), cause_(std::move(cause)),
      place_(std::move(place)) {}

} // namespace regraft
