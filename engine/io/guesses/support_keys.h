#pragma once

#include "engine/tree/tree.h"

namespace regraft::io {

/// The keys of the inner nodes' annotations that speak of support, the surest first.
std::vector<std::string_view> supportKeysOf(const Tree& tree);

} // namespace regraft::io
