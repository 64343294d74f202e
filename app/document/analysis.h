#pragma once

#include "app/document/state.h"
#include "app/figure/figure_data.h"
#include "engine/explain/differences.h"
#include "engine/explain/story.h"

namespace regraft::app {

/// The open trees, renamed, collapsed and restricted to their common names.
struct Matching : PreparedPair {
    std::size_t supportCount = 0;
    Sides<std::vector<std::string>> extraCopies; ///< The leaves that keeping one copy leaves out.
    Sides<bool> hasLengths;                      ///< On any edge.
};

/// All that follows from a State, short of the plan.
struct Analysis {
    State state;
    std::shared_ptr<const Matching> matching;
    // Null without a pair.
    std::shared_ptr<const Comparison> comparison;
    Explanation explanation;
    std::vector<Message> trailNames; ///< Of as many of the trail's clades as the trees still have.
    /// The groups that the picture is reduced to; null if it has every taxon.
    std::shared_ptr<const GroupedPair> grouped;
    std::string language; ///< A text that tells in which language its groups are named.
    std::shared_ptr<const Arrangement> arrangement; ///< Of the picture.
    std::shared_ptr<const FigureData> figureData;

    /// Each open tree by itself, as long as there is no pair.
    Sides<std::shared_ptr<const FigureData>> alone;

    /// Whether the whole pair is drawn as a backbone, or would be if no part of it were chosen.
    bool prefersBackbone() const;
    const MatchedPair* pair() const { return matching ? matching->pair.get() : nullptr; }
};

/// Takes over the stages of `earlier` whose inputs have not changed.
Analysis analyse(const State& state, const Analysis& earlier = {},
                 const Progress& progress = Progress::unwatched());

/// What the panels and menus need, and the first picture need not wait for.
struct Details {
    std::shared_ptr<const MatchedPair> pair;
    std::vector<Difference> differences;
    // Why a choice cannot apply to these trees.
    std::optional<Message> noLengthMatching;
    std::optional<Message> noWeightedTransfers;
    std::optional<Message> noInterchanges;
    std::optional<Message> noWeightedInterchanges;
};

Details findDetails(const Analysis& analysis, const Progress& progress = Progress::unwatched());

struct ExplainedPlan {
    std::shared_ptr<const MatchedPair> pair;
    std::shared_ptr<const Plan> plan;
    std::shared_ptr<const Story> story;
    /// By move, the rank of its disagreement. Null for a plan among groups.
    std::shared_ptr<const std::vector<std::optional<std::size_t>>> disagreements;
};

/// Plans that are at hand before planning.
struct KnownPlans {
    std::shared_ptr<const Plan> saved;  ///< Used in place of planning, if it fits the pair.
    std::shared_ptr<const Plan> toBeat; ///< From a lighter search; it stays unless bettered.
};

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans = {},
                      const Progress& progress = Progress::unwatched());

/// For the groups in the picture alone.
ExplainedPlan planForGroups(const Analysis& analysis,
                            const Progress& progress = Progress::unwatched());

/// Everything that the user should know about the open trees and their results.
QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained);

} // namespace regraft::app
