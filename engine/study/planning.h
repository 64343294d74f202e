#pragma once

#include "engine/explain/story.h"
#include "engine/layout/grouped_pair.h"

namespace regraft {

struct ExplainedPlan {
    std::shared_ptr<const MatchedPair> pair;
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const Story> story;
    /// By move, the rank of its disagreement. Null for a plan among groups.
    std::shared_ptr<const std::vector<std::optional<std::size_t>>> disagreements;
};

/// Plans that are at hand before planning. Each may be null.
struct KnownPlans {
    std::shared_ptr<const Plan> saved;  ///< From a project: used if it fits the pair.
    std::shared_ptr<const Plan> toBeat; ///< From a shorter search: used unless it is bettered.
    std::shared_ptr<const Plan> same;   ///< For these very trees, which only have other names now.
};

/// All that a plan and its words are made from. It can take long, so it is no stage of a Pipeline:
/// whoever needs it runs it, on any thread.
struct PlanTask {
    std::shared_ptr<const MatchedPair> pair; ///< Null if there is nothing to plan.
    PlanOptions options;
    std::size_t supportColumn = 0;
    std::shared_ptr<const Explanation> explanation; ///< Of the whole pair, to name what moves.
    std::shared_ptr<const GroupedPair> grouped; ///< Null unless `pair` is reduced to its groups.

    /// Throws Error.
    ExplainedPlan run(const KnownPlans& known = {},
                      const Progress& progress = Progress::unwatched()) const;

    bool operator==(const PlanTask&) const = default;
};

/// Why a choice cannot apply to a pair.
struct Obstacles {
    std::optional<Message> lengthMatching;
    std::optional<Message> weightedTransfers;
    std::optional<Message> interchanges;
    std::optional<Message> weightedInterchanges;
};

Obstacles findObstacles(const MatchedPair& pair, const PlanOptions& options,
                        const Progress& progress = Progress::unwatched());

} // namespace regraft
