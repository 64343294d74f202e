#pragma once

#include "app/document/open_tree.h"
#include "engine/compare/preparation.h"
#include "engine/sets/concordance.h"

namespace regraft::app {

/// All that the counts of a set depend on.
struct CountBasis {
    Tree tree;
    SupportChoice treeSupports;
    WeakEdges treeWeakEdges;
    std::shared_ptr<const SetSource> set;
    SetOptions options;

    /// Throws Error.
    std::shared_ptr<const MatchedPair> reference() const;
    bool operator==(const CountBasis& other) const;
};

struct SetCounts {
    CountBasis basis;
    Concordance concordance;
};

} // namespace regraft::app
