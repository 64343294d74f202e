#pragma once

#include "engine/io/guesses/guesses.h"
#include "engine/io/newick/syntax.h"
#include "engine/io/text/source.h"

#include <optional>

namespace regraft::io {

struct LeafName {
    std::string_view text;
    bool quoted = false;
    std::string_view suffix = {}; ///< A mark or hybrid tag that followed the taxon's number.
};

/// Gives the name that a leaf's label stands for, or nothing if it is an unknown taxon number.
using LeafTranslator = std::function<std::optional<LeafName>(LeafName label)>;

/// Parses one tree without recursion, and without allocating for each node.
WrittenTree parseNewick(const Source& source, const TreeSpan& span, const Quoting& quoting,
                        const LeafTranslator& translate, const Progress& progress);

/// The one tree that is all of `source`, with no guess now or later.
Tree parseLiteralNewick(const Source& source);

} // namespace regraft::io
