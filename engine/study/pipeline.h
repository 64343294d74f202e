#pragma once

#include "engine/explain/monophyly.h"
#include "engine/study/finding_search.h"
#include "engine/study/inputs.h"
#include "engine/study/planning.h"
#include "engine/tree/root_basis.h"

namespace regraft {

/// The groups of the trait that the trees are folded by.
struct TraitGroups {
    Trait trait;
    std::vector<TraitGroup> rows;
    TaxonId passedOver = 0; ///< The taxa without a known value.
};

/// The taxa that a trait in use passes over.
struct UnknownTaxa {
    std::string traitId;
    Message inWords;
};

struct Warning {
    std::string source; ///< The title of the tree or table that it is about; may be empty.
    Message text;

    Message withSource() const {
        return source.empty() ? text : Message::tr("%1: %2").arg(source).arg(text);
    }
};

/// Works out what follows from the inputs of a study, each stage when it is first asked for. Both
/// programs get their results here. For one thread at a time.
class Pipeline {
public:
    /// Takes over those results of `earlier` whose inputs have not changed.
    explicit Pipeline(StudyInputs inputs, const Stages& earlier = {},
                      const Progress& progress = Progress::unwatched())
        : inputs_(std::move(inputs)), stages_(earlier.next()), progress_(progress) {}

    const StudyInputs& inputs() const { return inputs_; }
    /// What this run has made or taken over, for the next.
    Stages stages() const;
    /// The same, with what it was given for stages that it did not get to.
    Stages stagesWithEarlier() const { return stages_.withUnaskedKinds(); }

    /// Of the trees in view. If they cannot be matched it has a failure, and none of the results
    /// below may be asked for.
    const std::shared_ptr<const Matching>& matching();
    /// For a program that needs the open trees no further. Only `rootBases` may be called
    /// before it, and must be if anything is to be named or drawn.
    void matchAndFreeTrees();

    /// A way of matching edges that does not fit the trees gives way to the default, and says so.
    std::shared_ptr<const Comparison> comparison();
    std::shared_ptr<const Comparison> comparisonOf(const std::shared_ptr<const MatchedPair>& pair,
                                                   const CompareOptions& options);
    /// How far the root of each open tree can be trusted.
    Sides<RootBasis> rootBases();
    StrongSupports strongSupports();
    std::shared_ptr<const Explanation> explanation();
    std::shared_ptr<const FindingSearch> findings();
    /// Null without `traitGroups`.
    std::shared_ptr<const FindingSearch> findingsAmongGroups();
    /// Null unless a trait that the trees have is chosen.
    std::shared_ptr<const TraitGroups> traitGroups();
    /// The same, or else those of the trait that colours the tips, unless that is one of numbers or
    /// the trees are huge.
    std::shared_ptr<const TraitGroups> listedGroups();
    /// Null unless concordance is counted. Throws Error.
    std::shared_ptr<const SetAnalysis> set();
    PlanTask planTask();

    /// A trait that would match the set's names with those of the left tree, where few match now.
    std::optional<MatchingTrait> betterMatchOfSet();
    /// For each trait that groups, labels or shades the taxa by amounts.
    std::vector<UnknownTaxa> unknownTaxa();
    /// The chosen traits that the trees do not have.
    std::vector<Error> missingTraits();
    /// About reading, preparing and matching the trees in view.
    std::vector<Warning> warningsOnMatching();
    /// The same, and about comparing them.
    std::vector<Warning> warningsOnTrees();
    /// About reading and counting the set. Throws Error.
    std::vector<Warning> warningsOnSet();

    /// For stages that build on these.
    template <typename Stage>
    auto get(const Stage& stage) {
        return stages_.get(stage, progress_);
    }

private:
    MatchingStage matchingStage(PairInputs trees) const;
    std::shared_ptr<const Explanation> namesOfLeftTree();

    StudyInputs inputs_;
    Stages stages_;
    const Progress& progress_;
    std::shared_ptr<const Matching> matching_;
    std::optional<Sides<RootBasis>> rootBases_;
};

} // namespace regraft
