#pragma once

#include "engine/base/error.h"
#include "engine/compare/matched_pair.h"
#include "engine/tree/collapse.h"
#include "engine/tree/names.h"

namespace regraft {

/// What is done to two trees, in this order, before they are compared.
struct Preparation {
    const Renaming& renaming;
    WeakEdges weakEdges;
    MatchOptions match;

    /// The tree with its leaves renamed and its weak edges collapsed.
    Tree applyTo(const Tree& tree) const;
};

struct PreparedPair {
    Sides<Tree> renamed; ///< With the node ids of the given trees.
    Sides<Tree> collapsed;
    Sides<std::vector<Message>> warnings; ///< About each tree; the pair has its own.

    std::shared_ptr<MatchedPair> pair; ///< Null if there is a `failure`.
    std::optional<Error> failure;
    bool copiesDiffer = false; ///< Whether keeping one copy of each name would mend the failure.
    Sides<std::vector<std::string>> unmatched;
};

/// Without `keepTrees`, huge trees are freed as they are matched: `renamed` and `collapsed` are
/// then empty, and a failure comes without `copiesDiffer` and `unmatched`.
PreparedPair preparePair(Sides<Tree> trees, const Preparation& preparation, bool keepTrees,
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
