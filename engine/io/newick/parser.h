#pragma once

#include "engine/io/newick/syntax.h"
#include "engine/io/text/source.h"
#include "engine/io/tree_file.h"

#include <optional>

namespace regraft::io {

/// Gives the name that a leaf's label stands for, or nothing if it is an unknown taxon number.
using LeafTranslator = std::function<std::optional<std::string_view>(std::string_view label)>;

/// Parses one tree without recursion, and without allocating for each node.
ReadTree parseNewick(const Source& source, const TreeSpan& span, const Quoting& quoting,
                     const LeafTranslator& translate, const Progress& progress);

} // namespace regraft::io
