#pragma once

#include <string_view>

namespace regraft {

/// The part of an inner node's label that tells a reader something; empty for a serial number.
std::string_view readableCladeName(std::string_view label);

} // namespace regraft
