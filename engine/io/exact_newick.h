#pragma once

#include "engine/tree/tree.h"

// For keeping a tree in a project, from which it must come back as it was.
namespace regraft {

/// Newick that parseExactNewick turns into the same tree, whatever its labels.
std::string toExactNewick(const Tree& tree);

/// Reads one tree literally, without any guess: what toExactNewick wrote, or what toNewick wrote
/// in release 1.0, as that release read it. Throws Error.
Tree parseExactNewick(std::string_view text);

} // namespace regraft
