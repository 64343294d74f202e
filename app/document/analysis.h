#pragma once

#include "app/document/state.h"
#include "app/figure/figure_data.h"
#include "engine/explain/differences.h"
#include "engine/explain/monophyly.h"
#include "engine/explain/story.h"

namespace regraft::app {

/// The open trees, renamed, collapsed and restricted to their common names.
struct Matching : PreparedPair {
    std::size_t supportCount = 0;
    Sides<std::vector<std::string>> extraCopies; ///< The leaves that keeping one copy leaves out.
    Sides<bool> hasLengths;                      ///< On any edge.
    std::vector<TraitSource> traitSources;
    std::shared_ptr<const TaxonTraits> traits; ///< Null without a pair.
    std::optional<TraitSource> labelSource;

    /// Nothing for an id that is empty, or that these trees have no trait for.
    std::optional<Trait> trait(const std::string& id) const;
};

/// The left tree against the set on the right.
struct SetAnalysis {
    std::shared_ptr<const Concordance> concordance; ///< Null if there is a `failure`.
    std::optional<Error> failure;
    CountBasis basis;
    Explanation explanation; ///< Of the left tree with itself.
    std::vector<NodeId> contested;
};

/// The groups of the trait that the trees are folded by.
struct TraitGroups {
    Trait trait;
    std::vector<TraitGroup> rows;
};

/// All that follows from a State, short of the plan.
struct Analysis {
    State state;
    std::shared_ptr<const Matching> matching;
    // Null without a pair.
    std::shared_ptr<const Comparison> comparison;
    Explanation explanation;
    std::shared_ptr<const SetAnalysis> set;         ///< Null unless concordance is counted.
    std::shared_ptr<const TraitGroups> traitGroups; ///< May be null.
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
    const Concordance* concordance() const { return set ? set->concordance.get() : nullptr; }
    const MatchedPair* pair() const { return matching ? matching->pair.get() : nullptr; }
};

/// Takes over the stages of `earlier` whose inputs have not changed.
Analysis analyse(const State& state, const Analysis& earlier = {},
                 const Progress& progress = Progress::unwatched());

/// What the panels and menus need, and the first picture need not wait for.
struct Details {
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
    std::shared_ptr<const Plan> same;   ///< For these very trees, which only have other names now.
};

ExplainedPlan planFor(const Analysis& analysis, const KnownPlans& plans = {},
                      const Progress& progress = Progress::unwatched());

/// For the groups in the picture alone.
ExplainedPlan planForGroups(const Analysis& analysis,
                            const Progress& progress = Progress::unwatched());

/// The chosen traits that the trees do not have.
std::vector<Error> missingTraits(const Analysis& analysis);

/// Everything that the user should know about the open trees and their results.
QStringList warningsOf(const Analysis& analysis, const ExplainedPlan& explained);

} // namespace regraft::app
