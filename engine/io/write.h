#pragma once

#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

struct WriteOptions {
    /// Without them, Newick is plain: names, supports and lengths. IQ-TREE reads nothing else.
    bool annotations = true;
    /// Writes [&R] or [&U] before the tree. ETE refuses Newick that has either.
    std::optional<bool> rooted;
};

/// One line of Newick, labels and all. A name has quotes if it had them in its file or needs them.
std::string toNewick(const Tree& tree);
std::string toNewick(const Tree& tree, const WriteOptions& options);

/// A NEXUS file with one tree, marked [&R] or [&U].
std::string toNexus(const Tree& tree, std::string_view treeName, bool rooted);
/// The same, but marked only as `options` say.
std::string toNexusWith(const Tree& tree, std::string_view treeName, const WriteOptions& options);

} // namespace regraft
