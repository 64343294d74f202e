#pragma once

#include "engine/base/error.h"
#include "engine/compare/linking.h"
#include "engine/compare/matched_pair.h"
#include "engine/io/support_sources.h"
#include "engine/tree/collapse.h"
#include "engine/tree/names.h"

namespace regraft {

/// What is done to two trees, in this order, before they are compared.
struct Preparation {
    const Renaming& renaming;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weakEdges;
    MatchOptions match;
    LinkChoice links = {};
    std::shared_ptr<const TraitTable> traits = nullptr; ///< For the next, and for species.
    std::string matchBy = {}; ///< The id of a trait that stands for the names; may be empty.
    TraitReadings readings = {};

    /// The tree as preparePair makes it, had it no other beside it. Throws Error.
    Tree applyTo(const Tree& tree, Side side) const;
    /// Both trees with the names by which they are matched. Throws Error.
    Sides<Tree> named(Sides<Tree> trees) const;
};

struct PreparedPair {
    Sides<Tree> renamed;   ///< With the chosen supports, and the node ids of the given trees.
    Sides<Tree> collapsed; ///< And with links in the place of linked leaves.
    Sides<std::optional<SupportScale>> scales; ///< Absent for a tree without supports.
    Sides<std::vector<Message>> warnings;      ///< About each tree; the pair has its own.

    std::shared_ptr<MatchedPair> pair; ///< Null if there is a `failure`.
    std::optional<Error> failure;
    bool copiesDiffer = false; ///< Whether keeping one copy of each name would mend the failure.
    Sides<std::vector<std::string>> unmatched;
    /// The leaves that are left out because `matchBy` gives another in their tree the same name.
    Sides<std::vector<std::string>> sharingNames;
};

/// Without `keepTrees`, huge trees are freed as they are matched: `renamed` and `collapsed` are
/// then empty, and a failure comes without `copiesDiffer` and `unmatched`.
PreparedPair preparePair(Sides<Tree> trees, const Preparation& preparation, bool keepTrees,
                         const Progress& progress = Progress::unwatched());

} // namespace regraft
