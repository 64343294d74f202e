#pragma once

#include "engine/explain/disagreement_words.h"
#include "engine/sets/concordance.h"
#include "engine/study/set_source.h"
#include "engine/study/stages.h"

namespace regraft {

/// Counts how many trees of a set have each edge of one tree.
struct CountStage {
    SameTree tree;
    SupportChoice treeSupports;
    WeakEdges treeWeakEdges;
    std::shared_ptr<const SetSource> set;
    SetOptions options;

    /// These two throw Error.
    std::shared_ptr<const MatchedPair> reference() const;
    Concordance make(const Progress& progress) const;

    bool operator==(const CountStage&) const = default;
};

/// Counts that a project has kept, so that it opens without the files of its set.
struct SavedCounts {
    CountStage stage;
    Concordance concordance;
};

/// The left tree against the set on the right.
struct SetAnalysis {
    CountStage basis;
    std::shared_ptr<const Concordance> concordance;
    Explanation explanation; ///< Names the groups of the left tree.
    std::vector<NodeId> contested;
};

struct SetStage {
    CountStage basis;
    std::shared_ptr<const Concordance> concordance;
    std::shared_ptr<const Explanation> explanation;

    SetAnalysis make(const Progress& /*progress*/) const {
        return {basis, concordance, *explanation, concordance->mostContested()};
    }

    bool operator==(const SetStage&) const = default;
};

} // namespace regraft
