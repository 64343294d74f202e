#pragma once

#include "engine/base/message.h"
#include "engine/tree/tree.h"

#include <optional>

namespace regraft {

/// Numbers on a tree's inner edges that could serve as its supports.
struct SupportSource {
    /// "1", "2", … for a column of the supports as read; "label" for numbers that were read as
    /// the names of nodes; else an annotation's key, after "key:" if it could be mistaken.
    std::string id;
    Message description;
    NodeId edges = 0; ///< That have a value.
    double lowest = 0;
    double highest = 0;
    bool automatic = false; ///< Whether these are the first supports of the tree as it stands.
};

/// The columns, then the labels, then the annotations. A column that only repeats an annotation is
/// listed as that annotation, though its id works too.
std::vector<SupportSource> supportSources(const Tree& tree);

/// The user's correction of what was read as supports.
struct SupportChoice {
    static constexpr const char* automatic = "auto";
    static constexpr const char* none = "none";

    std::string source = automatic; ///< Or `none`, or the id of a SupportSource.
    std::optional<double> scale;    ///< The value that means full support.

    bool operator==(const SupportChoice&) const = default;
};

/// The tree with the chosen source as its only column of supports; `automatic` keeps them all.
/// The scale goes with the tree, and with every tree derived from it. Nodes keep their numbers.
/// Always start from the tree as read. Throws Error for an unknown source or an unusable scale.
Tree withSupports(const Tree& tree, const SupportChoice& choice);

} // namespace regraft
