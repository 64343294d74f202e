#pragma once

#include "engine/io/newick/syntax.h"

#include <vector>

namespace regraft::io {

/// A tree in a file of Newick, or a line that stands in place of one.
struct ListEntry {
    TreeSpan span;
    std::string_view name;

    bool isGap() const { return span.mostNodes == 0; }
};

/// A script that writes a tree for each gene writes "NA" or an error where it has none. Such lines
/// are added to `trees` as gaps, so that the trees after them keep their numbers, and are removed
/// from `otherLines`. All are parts of `text`, in order.
void addGaps(std::string_view text, std::vector<ListEntry>& trees,
             std::vector<std::string_view>& otherLines);

} // namespace regraft::io
