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
    std::shared_ptr<const Arrangement> arrangement;
    std::shared_ptr<const FigureData> figureData;

    /// Each open tree by itself, as long as there is no pair.
    Sides<std::shared_ptr<const FigureData>> alone;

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
};

/// Plans that are at hand before planning.
struct KnownPlans {
    std::shared_ptr<const Plan> saved;  ///< Used in place of planning, if it fits the pair.
    std::shared_ptr<const Plan> toBeat; ///< From a lighter search; it stays unless bettered.
};

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans = {},
                      const Progress& progress = Progress::unwatched());

/// Everything that the user should know about the open trees and their results.
QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained);

} // namespace regraft::app
