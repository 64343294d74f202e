#pragma once

#include "engine/compare/preparation.h"
#include "engine/explain/group_names.h"
#include "engine/study/stages.h"
#include "engine/traits/guesses/matching_trait.h"

namespace regraft {

/// All that decides which taxa and edges are compared. Equal inputs number them alike, so a plan
/// or a rank that was made for one holds for the other.
struct PairInputs {
    /// The open trees that take part: both, or only the left. The taxa of one tree are numbered
    /// by matching its names with themselves, so it then fills both sides of the members below.
    std::vector<Side> sides;
    Sides<SameTree> trees;
    std::shared_ptr<const Renaming> renaming;
    Sides<SupportChoice> supports;
    Sides<WeakEdges> weak;
    MatchOptions match;
    LinkChoice links;
    std::string matchBy;
    /// These two are empty unless leaves are matched or linked by a trait.
    std::shared_ptr<const TraitTable> traits;
    TraitReadings readings;

    /// Refers to these inputs.
    Preparation preparation() const {
        return {*renaming, supports, weak, match, links, traits, matchBy, readings};
    }

    bool operator==(const PairInputs&) const = default;
};

/// The open trees, renamed, collapsed and restricted to their common names.
struct Matching : PreparedPair {
    PairInputs inputs;
    std::size_t supportCount = 0;
    Sides<std::vector<std::string>> extraCopies; ///< The leaves that are left out as copies.
    Sides<bool> hasLengths;                      ///< On any edge.
    std::vector<TraitSource> traitSources;
    std::shared_ptr<const TaxonTraits> traits; ///< Null without a pair.
    std::optional<TraitSource> labelSource;
    std::optional<MatchingTrait> betterMatch; ///< If few names match.

    /// Nothing for an id that is empty, or that these trees have no trait for.
    std::optional<Trait> trait(const std::string& id) const;
};

struct MatchingStage {
    PairInputs pair;
    OwnNames groupNames;
    std::shared_ptr<const TraitTable> traitTable; ///< May be null.
    std::string labelBy;
    TraitReadings readings;

    Matching make(const Progress& progress) const;
    /// Frees huge trees while it matches them. The result then has only the pair.
    Matching makeAndFreeTrees(const Progress& progress) &&;

    bool operator==(const MatchingStage&) const = default;
};

} // namespace regraft
