#pragma once

#include "engine/tree/tree.h"

namespace regraft {

/// One line of Newick that reads back as the same tree, labels and all.
std::string toNewick(const Tree& tree);

/// A NEXUS file with one tree, marked [&R] or [&U].
std::string toNexus(const Tree& tree, std::string_view treeName, bool rooted);

} // namespace regraft
